import { nextDiagnostic } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import { button, type Child, count, element, fill, prose } from "../dom";
import type { Edit, Extent, Fix, Problem } from "../protocol";

/** What the inspector needs of its editor. */
export interface Inspected {
  readonly view: EditorView;
  readonly cursor: number;
  ask(question: "fixes" | "file_fixes", extent?: Extent): Promise<Fix[] | undefined>;
  apply(edits: Edit[]): void;
  moveTo(offset: number): void;
}

/** A problem, with its notes and its other parties. */
export function explain(problem: Problem, editor: Inspected): HTMLElement {
  const { doc } = editor.view.state;
  const related = problem.related.map(({ from, message }) => {
    const line = `line ${doc.lineAt(Math.min(from, doc.length)).number}`;
    return element(
      "li",
      {},
      button(line, () => editor.moveTo(from), { class: "plain" }),
      ": ",
      prose(message),
    );
  });
  return element(
    "div",
    { class: `problem ${problem.severity}` },
    element("p", {}, prose(problem.message)),
    element(
      "ul",
      {},
      related,
      problem.notes.map((note) => element("li", {}, prose(note))),
    ),
  );
}

/** The quick fixes at an extent. They come a moment later; those for the whole file are slow, and come on request. */
function fixesAt(extent: Extent, editor: Inspected): HTMLElement {
  const { doc } = editor.view.state;
  const offer = (fixes: Fix[] = []) =>
    fixes.map((fix) => button(prose(fix.title), () => doc === editor.view.state.doc && editor.apply(fix.edits)));
  const more = button("Whole file…", async () => {
    const buttons = offer(await editor.ask("file_fixes"));
    more.replaceWith(...(buttons.length > 0 ? buttons : ["There is no fix for the whole file."]));
    buttons[0]?.focus();
  });
  const list = element("div", { class: "fixes" });
  editor.ask("fixes", extent).then((fixes) => fill(list, [...offer(fixes), more]));
  return list;
}

/** The panel under an editor: the problems at the cursor, and their fixes. It needs no pointer. */
export class Inspector {
  private readonly summary = element("span", { role: "status" });
  private readonly details = element("div", {
    class: "details",
    tabindex: "0",
    role: "group",
    "aria-label": "At the cursor",
  });
  private readonly next: HTMLButtonElement;
  private problems: Problem[] = [];
  private shown?: Problem[];
  readonly panel: HTMLElement;

  constructor(private readonly editor: Inspected) {
    this.next = button(["Next ", element("kbd", {}, "F8")], () => nextDiagnostic(editor.view), { class: "plain" });
    this.panel = element(
      "div",
      { class: "inspector" },
      element("div", { class: "tally" }, this.summary, this.next),
      this.details,
    );
    this.panel.addEventListener("keydown", (event) => event.key === "Escape" && editor.view.focus());
  }

  /** Takes the problems, or why they are not known. */
  show(found: Problem[] | string | undefined): void {
    this.problems = Array.isArray(found) ? found : [];
    this.shown = undefined;
    this.next.hidden = this.problems.length === 0;
    fill(this.summary, Array.isArray(found) ? tally(found) : [found ? "Not checked" : "Checking…"]);
    this.followCursor();
    if (typeof found === "string") {
      this.showInstead(element("p", {}, prose(found)));
    }
  }

  /** The text has changed, and what is shown stays until the next answer. */
  outdate(): void {
    this.problems = [];
    this.details.classList.add("stale");
  }

  followCursor(): void {
    const { cursor } = this.editor;
    const here = this.problems.filter(({ from, to }) => from <= cursor && cursor <= to);
    if (this.shown?.length === here.length && here.every((problem) => this.shown?.includes(problem))) {
      return;
    }
    this.shown = here;
    this.details.classList.remove("stale");
    fill(
      this.details,
      here.length === 0
        ? [keys()]
        : [...here.map((problem) => explain(problem, this.editor)), fixesAt({ from: cursor, to: cursor }, this.editor)],
    );
  }

  showInstead(content: HTMLElement): void {
    this.shown = undefined;
    fill(this.details, [content]);
  }

  focus(): void {
    (this.details.querySelector<HTMLElement>(".fixes button") ?? this.details).focus();
  }
}

function tally(problems: Problem[]): Child[] {
  const parts = (["error", "warning"] as const).map((severity) => {
    const n = problems.filter((problem) => problem.severity === severity).length;
    return n > 0 && element("b", { class: severity }, count(n, severity), " ");
  });
  return problems.length > 0 ? parts : [element("b", { class: "ok" }, "No problems")];
}

function keys(): HTMLElement {
  const mod = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";
  const all = {
    [`${mod} .`]: "quick fixes",
    [`${mod} I`]: "the type here",
    "Ctrl Space": "complete",
    Tab: "leave the editor",
  };
  return element(
    "div",
    { class: "keys" },
    element("p", {}, "Put the cursor on an underline to see the problem and its fixes."),
    element(
      "p",
      { class: "keyboard" },
      Object.entries(all).map(([key, does]) => element("span", {}, element("kbd", {}, key), ` ${does}`)),
    ),
  );
}

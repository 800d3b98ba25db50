import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { nextDiagnostic, previousDiagnostic, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type SelectionRange } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
  type Tooltip,
  type ViewUpdate,
} from "@codemirror/view";
import { element } from "../dom";
import { type Engine, NoAnswer } from "../engine";
import type { Answers, Edit, Extent, Question, Subject } from "../protocol";
import { Marks } from "./marks";
import { explain, type Inspected, Inspector } from "./inspector";

const COLOURS = new Marks();
const POINTED = new Marks();

/** A CodeMirror editor. All that it knows of the language, it asks of Chiral's editor services. */
export class Editor implements Inspected {
  readonly view: EditorView;
  private readonly inspector: Inspector;

  constructor(
    parent: HTMLElement,
    private readonly engine: Engine,
    private readonly label: string,
    private readonly subject: () => Subject,
    private readonly onUpdate: (update: ViewUpdate) => void,
  ) {
    this.view = new EditorView({ parent });
    this.inspector = new Inspector(this);
    parent.append(this.inspector.panel);
    this.open("", 0);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  open(text: string, cursor: number): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions() }));
    this.inspector.show(undefined);
    this.moveTo(cursor);
  }

  moveTo(offset: number): void {
    const anchor = Math.min(offset, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
  }

  /** Lights up the source of what is pointed at in a view. */
  light(extent: Extent | undefined): void {
    POINTED.set(this.view, extent ? [{ ...extent, kind: "lit" }] : []);
  }

  apply(edits: Edit[]): void {
    this.view.dispatch({ changes: edits, userEvent: "input.fix" });
    this.view.focus();
  }

  async colour(): Promise<void> {
    const tokens = await this.ask("tokens");
    if (tokens) {
      COLOURS.set(this.view, tokens);
    }
  }

  async check(): Promise<void> {
    const problems = await this.ask("problems", undefined, (reason) => {
      this.view.dispatch(setDiagnostics(this.view.state, []));
      this.inspector.show(reason);
    });
    if (problems) {
      const diagnostics = problems.map((problem) => ({ ...problem, renderMessage: () => explain(problem, this) }));
      this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
      this.inspector.show(problems);
    }
  }

  async format(): Promise<void> {
    this.apply((await this.ask("format")) ?? []);
  }

  /** Gives undefined if there is no answer, or the text has changed since. */
  async ask<Q extends Question>(
    question: Q,
    extent?: Extent,
    onFailure?: (reason: string) => void,
  ): Promise<Answers[Q][] | undefined> {
    const asked = this.view.state.doc;
    try {
      const answer = await this.engine.ask(question, this.subject(), extent);
      return asked === this.view.state.doc ? answer : undefined;
    } catch (failure) {
      if (!(failure instanceof NoAnswer)) {
        throw failure;
      }
      onFailure?.(failure.message);
      return undefined;
    }
  }

  private extensions() {
    const does = (action: () => void) => () => (action(), true);
    return [
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      history(),
      bracketMatching(),
      COLOURS.extension,
      POINTED.extension,
      hoverTooltip((_, offset) => this.hover(offset), { hideOnChange: true }),
      // Only on request: after `\x`, Enter must start a line, and not write a symbol.
      autocompletion({ override: [(context) => this.complete(context)], activateOnTyping: false, icons: false }),
      keymap.of([
        { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
        { key: "Mod-.", run: does(() => this.inspector.focus()) },
        { key: "Mod-i", run: does(() => this.inspect()) },
        { key: "Shift-Alt-f", run: does(() => this.format()) },
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
      ]),
      EditorView.lineWrapping,
      EditorView.scrollHandler.of(scrollWithin),
      EditorView.contentAttributes.of({ "aria-label": this.label, tabindex: "0" }),
      EditorState.languageData.of(() => [{ commentTokens: { line: "--" } }]),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) {
          this.inspector.outdate();
        } else if (update.selectionSet) {
          this.inspector.followCursor();
        }
        this.onUpdate(update);
      }),
    ];
  }

  private async typeAt(offset: number) {
    const [hover] = (await this.ask("hover", { from: offset, to: offset })) ?? [];
    const parts = hover?.sections.flatMap(({ heading, code }) => [
      element("b", {}, heading),
      code && element("pre", {}, code),
    ]);
    return hover && { ...hover, dom: element("div", { class: "hover" }, parts) };
  }

  private async hover(offset: number): Promise<Tooltip | null> {
    const found = await this.typeAt(offset);
    return found ? { pos: found.from, end: found.to, above: true, create: () => ({ dom: found.dom }) } : null;
  }

  /** The hover, for a keyboard. */
  private async inspect(): Promise<void> {
    const found = (await this.typeAt(this.cursor)) ?? (await this.typeAt(Math.max(0, this.cursor - 1)));
    if (found) {
      this.inspector.showInstead(found.dom);
    }
  }

  private async complete({ pos }: CompletionContext): Promise<CompletionResult | null> {
    const proposals = (await this.ask("completions", { from: pos, to: pos })) ?? [];
    const options = proposals.map(({ label, detail, insert }) => ({ label, detail, apply: insert }));
    return proposals[0] ? { from: proposals[0].from, to: proposals[0].to, options, filter: false } : null;
  }
}

/** When a view moves the cursor, the page does not scroll: on a phone, it stays at the view that was tapped. */
function scrollWithin(view: EditorView, { head }: SelectionRange): boolean {
  const { top, bottom } = view.lineBlockAt(head);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (!view.hasFocus && (top < scrollTop || bottom > scrollTop + 0.9 * clientHeight)) {
    view.scrollDOM.scrollTop = top - clientHeight / 3;
  }
  return !view.hasFocus;
}

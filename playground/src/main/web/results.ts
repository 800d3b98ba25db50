import { button, byId, type Child, element, fill, prose } from "./dom";
import { type Engine, NoAnswer } from "./engine";
import type { State } from "./link";
import type { Extent, Row, Subject } from "./protocol";
import { derivation, fit } from "./views/derivation";
import { type Scene, sourceOf, type View } from "./views/parts";
import { rules } from "./views/rules";
import { runs } from "./views/runs";
import { translations } from "./views/translations";
import { verdicts } from "./views/verdicts";

/** The table marks the item at the cursor, and two views show only that one. */
const VIEWS: Record<State["view"], { draw: View; followsCursor?: true; ofOneItem?: true }> = {
  verdicts: { draw: verdicts, followsCursor: true },
  translations: { draw: translations, followsCursor: true, ofOneItem: true },
  derivation: { draw: derivation, followsCursor: true, ofOneItem: true },
  rules: { draw: rules },
  runs: { draw: runs },
};

/** What the views need of the program's editor. */
interface Source {
  readonly cursor: number;
  moveTo(offset: number): void;
  light(extent: Extent | undefined): void;
}

/** The pane beside the editor. What it shows stays, dimmed, until there is something newer. */
export class Results {
  private readonly panel = byId("view", HTMLElement);
  private readonly items = byId("item", HTMLSelectElement);
  private checked?: { subject: Subject; rows: Row[] };
  private failure?: string;
  private drawn?: Row;
  private turn = 0;
  view: State["view"] = "verdicts";

  /** A run may be long, so it has an engine of its own. */
  constructor(
    private readonly checker: Engine,
    private readonly runner: Engine,
    private readonly source: Source,
    private readonly retry: () => void,
  ) {
    const pointed = (event: Event) => {
      const marked = event.target instanceof Element && event.target.closest<HTMLElement>("[data-from]");
      return marked && this.checked ? sourceOf(marked) : undefined;
    };
    for (const type of ["pointerover", "pointerleave"]) {
      this.panel.addEventListener(type, (event) => {
        this.source.light(pointed(event));
        this.light(pointed(event) ?? this.termAtCursor());
      });
    }
    this.panel.addEventListener("click", (event) => {
      const extent = pointed(event);
      if (extent) {
        this.source.moveTo(extent.from);
      }
    });
    this.items.addEventListener("change", () => this.source.moveTo(Number(this.items.value)));
  }

  /** The text has changed. */
  outdate(): void {
    this.turn++;
    this.checked = this.failure = undefined;
    this.runner.forget();
    this.panel.ariaBusy = "true";
  }

  async check(subject: Subject): Promise<void> {
    this.outdate();
    const turn = this.turn;
    try {
      const rows = await this.checker.ask("verdicts", subject);
      if (!rows || turn !== this.turn) {
        return;
      }
      this.checked = { subject, rows };
      fill(
        this.items,
        rows.map((row) => new Option(row.item, String(row.from))),
      );
    } catch (failure) {
      if (turn !== this.turn) {
        return;
      }
      this.failure = reason(failure);
    }
    await this.draw();
  }

  choose(view: State["view"]): void {
    this.view = view;
    this.runner.forget();
    this.items.hidden = true;
    fill(this.panel, []);
    this.draw();
  }

  followCursor(): void {
    if (VIEWS[this.view].followsCursor && this.checked && this.current() !== this.drawn) {
      this.draw();
    } else {
      this.light(this.termAtCursor());
    }
  }

  /** A comment goes with the item below it. */
  private current(): Row | undefined {
    return this.checked?.rows.find((row) => this.source.cursor <= row.to) ?? this.checked?.rows.at(-1);
  }

  private async draw(): Promise<void> {
    if (!this.checked) {
      return this.failure === undefined ? undefined : this.show(this.apology(this.failure));
    }
    const turn = ++this.turn;
    const { subject, rows } = this.checked;
    const current = (this.drawn = this.current());
    const ask: Scene["ask"] = (question, at) =>
      (question === "runs" ? this.runner : this.checker).ask(question, subject, at);
    this.items.hidden = !(VIEWS[this.view].ofOneItem && current);
    this.items.value = String(current?.from);
    this.panel.ariaBusy = "true";
    const content = await VIEWS[this.view]
      .draw({ subject, rows, current, ask })
      .catch((failure) => this.apology(reason(failure)));
    if (content && turn === this.turn) {
      this.show(content);
    }
  }

  private apology(message: string): Child[] {
    return [
      element(
        "div",
        { class: "apology", role: "alert" },
        element("p", {}, prose(message)),
        button("Try again", this.retry),
      ),
    ];
  }

  private show(content: Child[]): void {
    const focused = this.panel.contains(document.activeElement) && document.activeElement?.id;
    fill(this.panel, content);
    this.panel.ariaBusy = "false";
    if (focused) {
      document.getElementById(focused)?.focus();
    }
    this.panel.querySelectorAll<HTMLElement>(".proof-tree").forEach(fit);
    this.light(this.termAtCursor());
  }

  private terms(): HTMLElement[] {
    return VIEWS[this.view].ofOneItem && this.checked
      ? [...this.panel.querySelectorAll<HTMLElement>("[data-from]")]
      : [];
  }

  private termAtCursor(): Extent | undefined {
    const { cursor } = this.source;
    return this.terms()
      .map(sourceOf)
      .filter(({ from, to }) => from <= cursor && cursor < to)
      .sort((a, b) => a.to - a.from - (b.to - b.from))[0];
  }

  /** All that comes from within an extent. */
  private light(extent: Extent | undefined): void {
    for (const marked of this.terms()) {
      const { from, to } = sourceOf(marked);
      marked.classList.toggle("lit", extent !== undefined && extent.from <= from && to <= extent.to);
    }
  }
}

function reason(failure: unknown): string {
  if (failure instanceof NoAnswer) {
    return failure.message;
  }
  throw failure;
}

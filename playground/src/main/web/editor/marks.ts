import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Extent } from "../protocol";

/** A layer of styled stretches, which move with the text until they are replaced. */
export class Marks {
  private readonly replace = StateEffect.define<DecorationSet>();

  readonly extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, change) =>
      change.effects.reduce((set, effect) => (effect.is(this.replace) ? effect.value : set), marks.map(change.changes)),
    provide: (field) => EditorView.decorations.from(field),
  });

  set(view: EditorView, marks: (Extent & { kind: string })[]): void {
    const ranges = marks
      .filter(({ from, to }) => from < to && to <= view.state.doc.length)
      .map(({ from, to, kind }) => Decoration.mark({ class: kind }).range(from, to));
    view.dispatch({ effects: this.replace.of(Decoration.set(ranges, true)) });
  }
}

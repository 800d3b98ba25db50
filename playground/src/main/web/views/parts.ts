import { type Child, element, prose } from "../dom";
import type { Answers, Extent, Link, Question, Row, Subject, Verdict } from "../protocol";

/** What a view is drawn from. */
export interface Scene {
  subject: Subject;
  rows: Row[];
  /** The item at the cursor, or the nearest one. */
  current?: Row;
  ask<Q extends Question>(question: Q, at?: Extent): Promise<Answers[Q][] | undefined>;
}

/** Gives undefined if a later question has taken the place of its own. */
export type View = (scene: Scene) => Promise<Child[] | undefined>;

const VERDICTS: Record<Verdict, string> = {
  ok: "✓ ok",
  "needs-annotation": "? needs",
  "ill-typed": "✗ ill-typed",
  blocked: "· blocked",
  unsupported: "· unsupported",
};

export function badge(verdict: Verdict, missing: number): HTMLElement {
  return element(
    "span",
    { class: `badge ${verdict}` },
    VERDICTS[verdict],
    verdict === "needs-annotation" && ` ${missing}`,
  );
}

export function remark(sentence: string): HTMLElement {
  return element("p", { class: "remark" }, prose(sentence));
}

export const NO_ITEM = "There is no definition here yet.";

/** The attributes of an element that stands for some source. Pointing at it lights that up, and a click goes there. */
export function standsFor(source: Extent | undefined): Record<string, string> {
  return source ? { "data-from": String(source.from), "data-to": String(source.to) } : {};
}

export function sourceOf(marked: HTMLElement): Extent {
  return { from: Number(marked.dataset.from), to: Number(marked.dataset.to) };
}

/** Each character goes to the innermost link over it, so the elements stay flat however deep the term is. */
export function linkedText(text: string, links: Link[]): HTMLElement {
  const owners = new Array<Extent | undefined>(text.length).fill(undefined);
  [...links]
    .sort((a, b) => b.to - b.from - (a.to - a.from))
    .forEach((link) => owners.fill(link.source, link.from, link.to));
  const parts: Child[] = [];
  for (let start = 0, end = 1; end <= text.length; end++) {
    if (end === text.length || owners[end] !== owners[start]) {
      parts.push(element("span", standsFor(owners[start]), text.slice(start, end)));
      start = end;
    }
  }
  return element("pre", { tabindex: "0" }, parts);
}

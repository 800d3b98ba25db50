// What the page asks of Chiral, and the answers. The Java side is the package `answers`.

/** UTF-16 offsets, the end exclusive. */
export interface Extent {
  from: number;
  to: number;
}

/** A text, and all else that an answer about it depends on. */
export interface Subject {
  name: string;
  text: string;
  /** The user's embedding; empty if there is none. */
  equations: string;
}

export type Verdict = "ok" | "needs-annotation" | "ill-typed" | "blocked" | "unsupported";

export interface Edit extends Extent {
  insert: string;
}

export interface Fix {
  title: string;
  edits: Edit[];
}

export interface Problem extends Extent {
  severity: "error" | "warning";
  message: string;
  notes: string[];
  related: (Extent & { message: string })[];
}

export interface Cell {
  discipline: string;
  verdict: Verdict;
  faults: number;
}

export interface Row extends Extent {
  item: string;
  /** A sentence; empty if all agree. */
  difference: string;
  cells: Cell[];
  types: { type: string; disciplines: string[] }[];
}

/** A stretch of some shown text, and the source that it stands for. */
export interface Link extends Extent {
  source: Extent;
}

export interface Column {
  discipline: string;
  verdict: Verdict;
  type: string;
  core: string;
  links: Link[];
  sites: (Extent & { wanted: string; status: string; type: string })[];
}

export interface Step {
  rule: string;
  judgement: { text: string; mode: "input" | "output" | "plain" }[];
  /** Absent where a large tree is cut. */
  premises?: Step[];
  /** The steps in System L that a derived rule stands for. */
  core?: Step;
  failure?: string;
  source?: Extent;
}

export interface Outcome {
  discipline: string;
  result: string;
  printed: string[];
  steps: number;
}

/** Each answer is a list of these. */
export interface Answers {
  tokens: Extent & { kind: string };
  problems: Problem;
  fixes: Fix;
  file_fixes: Fix;
  hover: Extent & { sections: { heading: string; code: string }[] };
  completions: Edit & { label: string; detail: string };
  format: Edit;
  embedding: { name: string; fault?: string };
  verdicts: Row;
  translations: Extent & { item: string; difference: string; columns: Column[] };
  derivations: { discipline: string; root: Step };
  rules: { html: string };
  runs: Extent & { item: string; outcomes: Outcome[] };
}

export type Question = keyof Answers;

export type Request = Subject & Extent & { question: Question };

/** A worker sends `ready` once, and then one reply to each request. */
export type Reply = { kind: "ready" } | { kind: "answer"; json: string } | { kind: "failure"; message: string };

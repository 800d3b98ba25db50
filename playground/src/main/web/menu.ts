import examples from "chiral:examples";
import { element } from "./dom";
import type { State } from "./link";

const STARTERS: Record<string, string> = {
  "new/untitled.lam": "def twice : (Int -> Int) -> Int -> Int = \\f x. f (f x)\n\neval twice (\\n. n * n) 3\n",
  "new/untitled.llam": "type A\ntype B\n\ndef swap : A * B -o B * A = \\p. let (x, y) = p in (y, x)\n",
  "new/untitled.sysl": "",
};

const TEXTS = { ...examples, ...STARTERS };

export const FIRST_PROGRAM = "tour.lam";
export const FIRST_EQUATIONS = "embeddings/thunks.emb";

/** A group of options for each folder. */
export function menuOf(extensions: RegExp): HTMLOptGroupElement[] {
  const paths = Object.keys(TEXTS).filter((path) => extensions.test(path));
  const folders = new Set(paths.map(folderOf));
  return [...folders].map((folder) =>
    element(
      "optgroup",
      { label: folder.slice(0, -1) || "examples" },
      paths.filter((path) => folderOf(path) === folder).map((path) => new Option(path.slice(folder.length), path)),
    ),
  );
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** What choosing an entry changes. A program brings the equations that it names. */
export function opening(path: string): Partial<State> {
  const text = TEXTS[path] ?? "";
  if (path.endsWith(".emb")) {
    return { equations: text };
  }
  const equations = TEXTS[`${folderOf(path)}${/^embedding\s+(\S+)/m.exec(text)?.[1]}.emb`];
  return { name: path.slice(folderOf(path).length), program: text, cursor: 0, ...(equations ? { equations } : {}) };
}

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Chiral } from "../src/chiral";
import { findJava } from "../src/java";

/** A folder that goes when the tests end. */
export const scratch = mkdtempSync(join(tmpdir(), "chiral-vscode-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** The tests see only what the .vsix holds. */
export const extension = join(scratch, "extension");

export const chiral = findJava("", process.env).then((java) => {
  execFileSync(join(java, "../jar"), ["xf", resolve("target/chiral.vsix")], { cwd: scratch });
  return new Chiral(java, join(extension, "chiral.jar"));
});

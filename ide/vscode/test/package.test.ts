import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { COMMANDS } from "../src/chiral";
import { findJava } from "../src/java";
import { chiral, extension, scratch } from "./unpacked";

interface Manifest {
  version: string;
  main: string;
  contributes: {
    languages: { id: string; configuration: string }[];
    grammars: { language?: string; path: string }[];
    commands: { command: string }[];
  };
}

test("the package holds all that its manifest names, and the Chiral of its version", async () => {
  const { command, args } = (await chiral).process(["--version"]);
  const { version, main, contributes }: Manifest = JSON.parse(readFileSync(join(extension, "package.json"), "utf8"));
  const files = [main, ...contributes.grammars.map((one) => one.path), ...contributes.languages.map((one) => one.configuration)];

  assert.deepEqual(files.filter((file) => !existsSync(join(extension, file))), []);
  assert.deepEqual(contributes.languages.map((one) => one.id), ["lam", "llam", "sysl", "emb"]);
  assert.deepEqual(contributes.grammars.flatMap((one) => one.language ?? []), ["lam", "llam", "sysl", "emb"]);
  assert.deepEqual(contributes.commands.map((one) => one.command), COMMANDS.map((name) => `chiral.${name}`));
  assert.ok(execFileSync(command, args, { encoding: "utf8" }).includes(version));
});

test("a file's name stays text, and the file finds the equations beside it", async () => {
  const path = join(scratch, "-λ $(echo a); 'b' & c.lam");
  const program = { language: "lam", text: "embedding rtl\neval print 1 - print 2\n", path };
  writeFileSync(path, program.text);
  copyFileSync("../../examples/embeddings/rtl.emb", join(scratch, "rtl.emb"));

  assert.match(await (await chiral).report("run", program), /right to left[^]*printed +2 1/);
  assert.match(await (await chiral).report("rules", program), /right to left[^]*∋ t u/);
});

test("a text that was never saved is compared", async () => {
  const report = await (await chiral).report("compare", { language: "lam", text: "def origin = (0, true)" });

  assert.match(report, /origin.*Int \* Bool/);
});

test("a Java that is missing or too old is explained", { skip: process.platform === "win32" }, async () => {
  const old = join(scratch, "old-java");
  writeFileSync(old, "#!/bin/sh\nprintf 'java.home = /\\njava.specification.version = 1.8\\n' >&2\n", { mode: 0o755 });

  await assert.rejects(findJava("", { PATH: scratch }), /Java 17 or later, but "java" could not be started.*chiral\.java/);
  await assert.rejects(findJava("", { JAVA_HOME: scratch }), /bin\/java" could not be started/);
  await assert.rejects(findJava(old, process.env), /is Java 1\.8/);
});

test("the lock file names no registry", () => {
  assert.doesNotMatch(readFileSync("package-lock.json", "utf8"), /"resolved"/);
});

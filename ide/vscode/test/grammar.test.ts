import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { test } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, type IToken, Registry } from "vscode-textmate";
import { chiral, extension } from "./unpacked";

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner,
    createOnigString,
  })),
  loadGrammar: async (scope) => {
    await chiral;
    return JSON.parse(readFileSync(join(extension, "syntaxes", `${scope.split(".")[2] ?? "shared"}.json`), "utf8"));
  },
});

async function tokenise(language: string, lines: string[]): Promise<IToken[][]> {
  const grammar = await registry.loadGrammar(`source.chiral.${language}`);
  assert.ok(grammar);
  let state = INITIAL;
  return lines.map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens;
  });
}

function scope(token: IToken | undefined): string {
  return token?.scopes.slice(1).at(-1) ?? "";
}

/** The stretches of a line that have a scope, in order. */
async function having(prefix: RegExp, language: string, line: string): Promise<string> {
  const tokens = (await tokenise(language, [line])).flat().filter((token) => prefix.test(scope(token)));
  return tokens.map((token) => line.slice(token.startIndex, token.endIndex)).join(" ");
}

const KEYWORD = /^keyword\.control/;

test("a word that is a keyword only in some places is a name in the others", async () => {
  assert.equal(await having(KEYWORD, "lam", "infer"), "infer");
  assert.equal(await having(KEYWORD, "lam", "data List a = Nil | Cons a (List a)"), "data");
  assert.equal(await having(KEYWORD, "llam", "codata Stream a = { head : a }"), "codata");
  assert.equal(await having(KEYWORD, "lam", "def data = λinfer. codata in' lazy x == 1"), "def λ");
  assert.equal(await having(KEYWORD, "sysl", "synth s = μ̃⁺ add. add(add, fix | k)"), "synth μ̃⁺ add");
});

test("comments nest, and operators and strings are known", async () => {
  assert.equal(await having(/^constant/, "lam", "1 {- 2 {- 3 -} 4 -} 5 x6 -- 7"), "1 5");
  assert.equal(await having(/^keyword\.operator/, "lam", "a / b % c <= d != e && f || g"), "/ % <= != && ||");
  assert.equal(await having(/^string/, "emb", 'term x unsupported because "a -- \\"b"'), '"a -- \\"b"');
});

test("on every example, the grammar finds the keywords, comments and strings that the language server does", async (context) => {
  const { command, args, options } = (await chiral).process(["lsp"]);
  const child = spawn(command, args, options);
  const server = lsp.createProtocolConnection(child.stdout, child.stdin);
  context.after(() => child.kill());
  server.listen();
  const { capabilities } = await server.sendRequest(lsp.InitializeRequest.type, { processId: null, rootUri: null, capabilities: {} });
  const kinds = capabilities.semanticTokensProvider?.legend.tokenTypes ?? [];
  const wanted = new Map([
    ["keyword", /^(keyword\.control|constant\.language)/],
    ["comment", /^comment/],
    ["string", /^string/],
  ]);

  const missed: string[] = [];
  const seen = new Set<string>();
  const files = ["../../examples", "../../translation/src/main/resources"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)),
  );
  for (const file of files.filter((name) => /\.(lam|llam|sysl|emb)$/.test(name))) {
    const text = readFileSync(file, "utf8");
    const languageId = extname(file).slice(1);
    const textDocument = { uri: `untitled:${file}`, languageId, version: 1, text };
    await server.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    const data = (await server.sendRequest(lsp.SemanticTokensRequest.type, { textDocument }))?.data ?? [];
    await server.sendNotification(lsp.DidCloseTextDocumentNotification.type, { textDocument });
    const lines = await tokenise(languageId, text.split("\n"));
    for (let i = 0, line = 0, column = 0; i < data.length; i += 5) {
      const [down = 0, right = 0, , kind = 0] = data.slice(i, i + 5);
      line += down;
      column = right + (down === 0 ? column : 0);
      const found = scope(lines[line]?.find((token) => column < token.endIndex));
      seen.add(languageId);
      if (wanted.get(kinds[kind] ?? "")?.test(found) === false) {
        missed.push(`${file}:${line + 1}:${column + 1} is a ${kinds[kind]}, not "${found}"`);
      }
    }
  }
  assert.deepEqual(missed, []);
  assert.equal(seen.size, 4);
});

// One visit to the page, as a user makes it. Each test starts from a link of its own.
import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { after, afterEach, test } from "node:test";
import { deflateSync, gzipSync } from "node:zlib";
import axe from "axe-core";
import type { State } from "../../main/web/link";
import { launch, SITE } from "./browser";

const browser = await launch();
const context = await browser.newContext({
  viewport: { width: 1400, height: 860 },
  permissions: ["clipboard-read", "clipboard-write"],
});
context.setDefaultTimeout(45_000);
const page = await context.newPage();
after(() => browser.close());

const complaints: string[] = [];
page.on("pageerror", (error) => complaints.push(String(error.stack)));
page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
context.on("request", (request) => request.url().startsWith(SITE) || complaints.push(`fetched ${request.url()}`));
afterEach(() => assert.deepEqual(complaints.splice(0), []));

const view = page.locator("#view[aria-busy=false]");
const program = page.getByRole("textbox", { name: "Program" });
const equations = page.getByRole("textbox", { name: "Equations" });
const tab = (name: string) => page.getByRole("tab", { name });
const sees = (text: string | RegExp, within = view) => within.filter({ hasText: text }).first().waitFor();

function link(state: Partial<State>): string {
  const whole = { name: "a.lam", program: "", equations: "", ...state };
  return `${SITE}#1${deflateSync(JSON.stringify(whole)).toString("base64url")}`;
}

/** Only the fragment changes, so the page keeps its workers. */
async function open(state: Partial<State>): Promise<void> {
  await page.goto(link(state));
  await page.locator("#program-name", { hasText: state.name ?? "a.lam" }).waitFor({ state: "attached" });
}

test("the first visit shows the tour, coloured and judged", async () => {
  await page.goto(SITE);
  await sees(/identity\s*\? needs 2\? needs 1/, view.getByRole("row"));
  await sees("def", program.locator(".keyword"));
  await program.locator(".cm-lintRange-error").first().waitFor();
  await view.getByRole("button", { name: "apply" }).click();
  await sees(/By value.*by name/i, view.locator(".sentence"));
});

test("the site is under 1.5 MB gzipped", async () => {
  const files = await Promise.all((await readdir("target/site")).map((name) => readFile(`target/site/${name}`)));
  assert.ok(files.reduce((sum, bytes) => sum + gzipSync(bytes).length, 0) < 1_500_000);
});

test("the menu has every example; one brings its equations, and Back returns", async () => {
  const menu = page.getByRole("combobox", { name: "Open an example" });
  const listed = await menu.locator("option").evaluateAll((all) => all.map((option) => option.getAttribute("value")));
  const examples = (await readdir("../examples", { recursive: true })).filter((path) =>
    /\.(lam|llam|sysl)$/.test(path),
  );
  assert.deepEqual(
    examples.filter((path) => !listed.includes(path)),
    [],
  );

  await open({ name: "back.lam", program: "def before = 1" });
  const before = await page.evaluate(() => history.length);
  await menu.selectOption("embeddings/order.lam");
  await tab("Runs").click();
  await sees(/by value.*prints 1, 2.*right to left.*prints 2, 1/);
  await page.waitForFunction((length) => history.length > length, before);
  await page.goBack();
  await sees("def before = 1", program);
});

test("by keyboard alone: type, find the problem, fix it, read a type, and change the view", async () => {
  await open({ name: "keys.lam" });
  await program.focus();
  await page.keyboard.type("def next = \\n. n + 1");
  await sees(/next.*needs/);
  await sees("error", page.locator("#program .tally"));
  await page.keyboard.press("F8");
  await page.locator("#program .inspector .fixes button").first().waitFor();
  await page.keyboard.press("Control+.");
  await page.keyboard.press("Enter");
  await sees(/next.*: Int/, program);
  await sees("No problems", page.locator("#program .tally"));

  await page.keyboard.press("End");
  await page.keyboard.press("Control+i");
  await sees(/by value.*Int/s, page.locator("#program .inspector .hover"));

  for (let presses = 0; !(await tab("Verdicts").evaluate((it) => it === document.activeElement)); presses++) {
    assert.ok(presses < 8, "Tab leaves the editor");
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("ArrowRight");
  await sees("comatch");
});

test("a hover gives the type, and completion the names", async () => {
  await open({ name: "hover.lam", program: "def answer : Int = 42\neval ans" });
  await program.locator(".number").hover();
  await sees(/by name.*Int/s, page.locator(".cm-tooltip .hover"));
  await program.press("Control+End");
  await page.keyboard.press("Control+Space");
  await page.getByRole("option", { name: /answer/ }).click();
  await sees("eval answer", program);
});

test("a translation and its source light each other up", async () => {
  const text = "def pair : Int * Int = (17, 25)";
  await open({ name: "lit.lam", program: text, cursor: text.indexOf("17"), view: "translations" });
  await sees("17", view.locator(".columns .lit"));
  await view.locator(".columns pre span", { hasText: /^25$/ }).first().hover();
  await sees("25", program.locator(".lit"));
  assert.equal(await view.locator(".lit", { hasText: "17" }).count(), 0);
  await page.mouse.move(0, 0);
});

test("a derivation is a tree, with premises above the step at which it stops", async () => {
  await open({ name: "tree.lam", program: "def bad : Int = 1 + true", view: "derivation" });
  await view.locator(".step.failed").first().waitFor();
  const root = view.locator(".proof-tree > .step").first();
  const [above, below] = [await root.locator("> .above").boundingBox(), await root.locator("> .below").boundingBox()];
  assert.ok(above && below && above.height > 0 && above.y + above.height <= below.y);
  await root.locator("> button").click();
  await sees("μ⁺", view.locator(".outline"));
});

test("the verdicts and the rules follow the equations", async () => {
  await open({
    name: "mine.lam",
    program: "def origin = (0, true)",
    equations: "embedding mine\nextends cbv",
    file: "equations",
  });
  await sees(/origin.*\? needs 1✓ ok\? needs 1/);
  await equations.press("Control+End");
  await page.keyboard.press("Backspace");
  await sees("On their line 2", page.locator("#equations-fault"));
  await equations.locator(".cm-lintRange-error").waitFor();
  await page.keyboard.type("n");
  await sees(/origin.*\? needs 1✓ ok✓ ok/);
  await sees("mine.emb", tab("Equations"));

  await tab("Rules").click();
  await sees(/All \d+ rules are the same/);
  await equations.press("Control+End");
  await page.keyboard.type("\nterm print t unsupported");
  await sees(/1 of \d+ rules differs: print/i);
});

test("a link holds the whole state, and a reload loses nothing", async () => {
  await open({
    name: "λ.lam",
    program: "eval 6 * 7 -- 𝔸",
    equations: 'embedding mine "my way"\nextends cbn',
    view: "runs",
  });
  await program.press("Control+End");
  await page.keyboard.type("!");
  await page.getByRole("button", { name: "Copy link" }).click();
  await sees("copied", page.locator("#message"));
  const copied = await page.evaluate(() => navigator.clipboard.readText());

  await program.press("Control+End");
  await page.keyboard.type("?");
  await page.reload();
  await sees(/𝔸!\?$/, program);
  await page.waitForURL((url) => url.href !== copied);
  await page.goto(copied);
  await sees(/𝔸!$/, program);
  await sees(/my way42/);
});

test("a damaged link says so", async () => {
  for (const damaged of [
    link({ program: "eval 1" }).slice(0, -9),
    link({ name: "a.exe" }),
    link({ program: " ".repeat(17 << 20) }),
  ]) {
    await open({});
    await page.goto(damaged);
    await sees("damaged", page.locator("#message"));
    await sees("A tour", program);
  }
});

test("text from a link stays text", async () => {
  const markup = "<u id=marked>x</u>";
  await open({
    name: `${markup}.lam`,
    program: `eval 1 {- ${markup} -} + 2`,
    equations: `embedding mine "${markup}"\nextends cbv`,
  });
  for (const name of ["Translations", "Derivation", "Rules", "Runs", "Verdicts"]) {
    await tab(name).click();
    await sees(markup);
    assert.equal(await page.locator("#marked").count(), 0);
  }
});

test("a run can be stopped, and holds up nothing else", async () => {
  const loop = "def rec loop : Int -> Int = \\n. loop (n + 1)\n" + "eval loop 0\n".repeat(200);
  await open({ name: "loop.lam", program: loop, view: "runs" });
  await sees("No problems", page.locator("#program .tally"));
  await page.getByRole("button", { name: "Stop" }).click();
  await sees("Stopped.");
  await open({ name: "after.lam", program: "eval 20 + 3", view: "runs" });
  await sees("by value23");
});

test("a program that is too deep gets a clear message, and the next one is checked", async () => {
  await open({ name: "deep.lam", program: `eval ${"(1 + ".repeat(5000)}1${")".repeat(5000)}` });
  await sees("nested too deeply for the browser");
  await open({ name: "shallow.lam", program: "def fine : Int = 1" });
  await sees(/fine.*✓ ok/);
});

for (const [colorScheme, width] of [
  ["light", 1400],
  ["dark", 360],
] as const) {
  test(`in ${colorScheme}, ${width} wide, each view fits and passes axe's checks`, async () => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open({
      name: `${colorScheme}.lam`,
      program: "-- Apply.\ndef apply = \\(f : Int -> Int). f 1\neval 1 + true\neval print 2",
    });
    await page.evaluate(axe.source);
    for (const name of ["Translations", "Derivation", "Rules", "Runs", "Verdicts"]) {
      await tab(name).click();
      await sees(/\w/);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, name);
      const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) => nodes.map((node) => `${name}: ${id}: ${node.html}`)),
        [],
      );
    }
  });
}

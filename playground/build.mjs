// Bundles the page, the examples and TeaVM's output into target/site, and the tests' scripts into target/web-tests.
import { copyFile, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { sep } from "node:path";
import { build } from "esbuild";

const WEB = "src/main/web";
const SITE = "target/site";

/** Every example, the topmost first; and the built-in equations under a free name, to be changed. */
async function examples() {
  const paths = (await readdir("../examples", { recursive: true }))
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => /\.(lam|llam|sysl|emb)$/.test(path))
    .sort((a, b) => a.split("/").length - b.split("/").length || a.localeCompare(b, "en"));
  const texts = {};
  for (const path of paths) {
    texts[path] = await readFile(`../examples/${path}`, "utf8");
  }
  for (const name of ["cbv", "cbn"]) {
    const text = await readFile(`../translation/src/main/resources/org/chiral/embedding/${name}.emb`, "utf8");
    texts[`new/copy of ${name}.emb`] = text.replace(/^embedding .*/m, "embedding mine");
  }
  return texts;
}

/** What the licences of the bundled packages ask to go with them. */
async function notices() {
  const { packages } = JSON.parse(await readFile("package-lock.json", "utf8"));
  const parts = [await readFile("../LICENSE", "utf8"), await readFile(`${WEB}/worker-notice.txt`, "utf8")];
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path && !dev) {
      parts.push(`${path.replace("node_modules/", "")}\n\n${await readFile(`${path}/LICENSE`, "utf8")}`);
    }
  }
  return parts.join(`\n${"-".repeat(80)}\n\n`);
}

await build({
  entryPoints: ["src/test/web/page.test.ts", "src/test/web/replay.ts"],
  outdir: "target/web-tests",
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});

await rm(SITE, { recursive: true, force: true });
await writeFile("target/examples.json", JSON.stringify(await examples()));
await build({
  entryPoints: [`${WEB}/main.ts`, `${WEB}/worker.ts`, `${WEB}/style.css`],
  alias: { "chiral:compiled": "./target/teavm/chiral.js", "chiral:examples": "./target/examples.json" },
  outdir: SITE,
  bundle: true,
  minify: true,
  target: ["chrome111", "firefox113", "safari16.4"],
  logLevel: "error",
});
await writeFile(`${SITE}/licences.txt`, await notices());
await copyFile(`${WEB}/icon.svg`, `${SITE}/icon.svg`);
// Last, since `chiral playground` takes its date for that of a finished build.
await writeFile(`${SITE}/index.html`, await readFile(`${WEB}/index.html`));

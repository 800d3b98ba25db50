// Lays the extension out in target/extension, packs it as target/chiral.vsix, and bundles the tests.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const folder = "target/extension";
const forNode = { bundle: true, platform: "node", target: "node20" };

rmSync(folder, { recursive: true, force: true });
const { metafile } = await build({
  ...forNode,
  entryPoints: ["src/extension.ts"],
  outdir: folder,
  external: ["vscode"],
  minify: true,
  metafile: true,
});
await build({ ...forNode, entryPoints: ["test/*.test.ts"], outdir: "target/test", packages: "external" });

for (const file of ["README.md", "language-configuration.json", "syntaxes"]) {
  cpSync(file, `${folder}/${file}`, { recursive: true });
}
cpSync("../../LICENSE", `${folder}/LICENSE.txt`);
cpSync("../../cli/target/chiral.jar", `${folder}/chiral.jar`);

const libraries = new Set(Object.keys(metafile.inputs).flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []));
const notices = [...libraries].map((library) => {
  const licence = readdirSync(library).find((file) => /^licen[cs]e/i.test(file));
  return `${library.split("/").pop()}\n\n${readFileSync(`${library}/${licence}`, "utf8")}`;
});
writeFileSync(`${folder}/NOTICES.txt`, notices.join("\n\n"));

const { scripts, devDependencies, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
writeFileSync(`${folder}/package.json`, JSON.stringify({ ...manifest, files: readdirSync(folder) }, null, 2));

await createVSIX({ cwd: folder, packagePath: "target/chiral.vsix", dependencies: false, allowMissingRepository: true });

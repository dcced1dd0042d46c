// Copies the built packages into dist/, where they find each other without being installed.
// They are not bundled, so that a user's bundler sees the same modules and workers as in them.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readJson } from "../../scripts/workspace.js";

function copy(from, to) {
  const text = readFileSync(from, "utf8");
  mkdirSync(dirname(to), { recursive: true });
  writeFileSync(to, text.replace(/(\bfrom |\bimport[ (])"@bicluster\//g, '$1"#bicluster/'));
}

const imports = {};
const sideEffects = [];
rmSync("dist/packages", { recursive: true, force: true });
for (const dependency of Object.keys(readJson("package.json").devDependencies)) {
  const name = dependency.split("/")[1];
  const source = join("node_modules", dependency);
  for (const file of readdirSync(join(source, "dist"), { recursive: true })) {
    if (!/\.(js|d\.ts)$/.test(file)) continue;
    copy(join(source, "dist", file), join("dist/packages", name, "dist", file));
  }
  const moved = (path) => `./packages/${name}/${path.slice("./".length)}`;
  const manifest = readJson(join(source, "package.json"));
  for (const [entry, conditions] of Object.entries(manifest.exports)) {
    imports[`#bicluster/${name}${entry.slice(".".length)}`] = Object.fromEntries(
      Object.entries(conditions).map(([condition, path]) => [condition, moved(path)]),
    );
  }
  sideEffects.push(...(manifest.sideEffects || []).map(moved));
}
for (const file of ["dist/index.js", "dist/index.d.ts"]) copy(file, file);
writeFileSync(
  "dist/package.json",
  JSON.stringify({ type: "module", sideEffects, imports }, null, 2),
);

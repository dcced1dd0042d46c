// Bundles the command: a few files load several times faster than some hundred modules.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { build } from "esbuild";

const RUNNER = "../../packages/runner/src";
const SAMPLE = "id,a,b,c,d\np,1,1,0,0\nq,1,1,1,0\nr,0,1,1,1\ns,1,0,0,1\n";
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/**
 * Importing one of Node's modules also loads all that it would load lazily, and bundled CommonJS
 * libraries have no `require`. `getBuiltinModule` has neither drawback.
 */
const builtins = {
  name: "builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:)?[a-z_]+$/ }, ({ path, kind }) =>
      isBuiltin(path) && kind !== "dynamic-import" ? { path, namespace: "builtin" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      // Commander asks for child_process at once, but uses it only for features not used here.
      contents: path.endsWith("child_process")
        ? `module.exports = new Proxy({}, { get: (_, name) => process.getBuiltinModule("${path}")[name] });`
        : `module.exports = process.getBuiltinModule("${path}");`,
    }));
  },
};

const common = {
  // Its paths lead every import of a workspace package to one copy, the source.
  tsconfig: "../../tsconfig.json",
  bundle: true,
  platform: "node",
  target: "node20",
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  minifyWhitespace: true,
  minifySyntax: true,
  plugins: [builtins],
  metafile: true,
  logLevel: "warning",
};

const threads = await build({
  ...common,
  entryPoints: [`${RUNNER}/solve-worker.ts`, `${RUNNER}/task-worker.ts`],
  outdir: "dist",
  splitting: true,
  format: "esm",
});

// V8 does not notice that a cache is stale if its script is as long as before.
rmSync("dist/command.cache", { force: true });
// Only a script can be cached, so this is one function, which bin/bicluster.js calls.
const command = await build({
  ...common,
  entryPoints: ["src/main.ts"],
  outfile: "dist/command.cjs",
  format: "cjs",
  banner: { js: '(function (require, importMeta) {"use strict";' },
  footer: { js: "})" },
  define: { VERSION: JSON.stringify(manifest.version), "import.meta": "importMeta" },
  supported: { "dynamic-import": false },
});

// ASCII is read several times faster, and esbuild leaves regular expressions as they are.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
const script = readFileSync("dist/command.cjs", "utf8");
writeFileSync("dist/command.cjs", script.replace(/[\x80-\uffff]/g, escaped));

// Only now, so that a failed build leaves the last good one in place.
const outputs = { ...threads.metafile.outputs, ...command.metafile.outputs };
for (const name of readdirSync("dist")) {
  if (!(`dist/${name}` in outputs)) rmSync(`dist/${name}`, { recursive: true });
}

execFileSync(process.execPath, ["warm-up.js", "solve", "-"], { input: SAMPLE, stdio: "pipe" });

const inputs = { ...threads.metafile.inputs, ...command.metafile.inputs };
const libraries = new Set(
  Object.keys(inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []),
);
const notices = [...libraries].sort().map((folder) => {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return `${name} (${license})\n\n${licence ? readFileSync(`${folder}/${licence}`, "utf8") : ""}`;
});
writeFileSync("dist/third-party-licences.txt", notices.join("\n\n"));

// Bundles the command: a few files load several times faster than some hundred modules.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { build } from "esbuild";

const RUNNER = "../../packages/runner/src";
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

const { metafile } = await build({
  entryPoints: ["src/main.ts", `${RUNNER}/solve-worker.ts`, `${RUNNER}/task-worker.ts`],
  // Every file lies directly in dist/, so that any of them finds the workers beside itself.
  entryNames: "[name]",
  outdir: "dist",
  // Its paths lead every import of a workspace package to one copy, the source.
  tsconfig: "../../tsconfig.json",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  define: { VERSION: JSON.stringify(manifest.version) },
  minifyWhitespace: true,
  minifySyntax: true,
  plugins: [builtins],
  metafile: true,
  logLevel: "warning",
});

// Only now, so that a failed build leaves the last good one in place.
for (const name of readdirSync("dist")) {
  if (!(`dist/${name}` in metafile.outputs)) rmSync(`dist/${name}`, { recursive: true });
}

const libraries = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []),
);
const notices = [...libraries].sort().map((folder) => {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return `${name} (${license})\n\n${licence ? readFileSync(`${folder}/${licence}`, "utf8") : ""}`;
});
writeFileSync("dist/third-party-licences.txt", notices.join("\n\n"));

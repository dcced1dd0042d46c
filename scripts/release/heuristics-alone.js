import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../workspace.js";
import { compile, consumer, run } from "./sandbox.js";

const VITE_CONFIG = `export default {
  build: { rollupOptions: { input: "main.js", output: { entryFileNames: "bundle.js" } } },
};`;

export function checkHeuristicsAlone(tarballs) {
  const { folder, install, installed } = consumer("heuristics", tarballs);
  install("@bicluster/heuristics");
  assert.deepEqual(
    installed()
      .map(({ name }) => name)
      .sort(),
    ["@bicluster/core", "@bicluster/heuristics"],
  );

  writeFileSync(
    join(folder, "main.ts"),
    readFileSync(join(root, "examples/src/heuristics-alone.ts")),
  );
  compile(folder, ["main.ts"]);
  const output = run(folder, process.execPath, "main.js");
  assert.match(output, /Ann,Bo: tea,jam/);

  writeFileSync(join(folder, "vite.config.js"), VITE_CONFIG);
  run(folder, join(root, "apps/demo/node_modules/.bin/vite"), "build");
  assert.equal(run(folder, process.execPath, "dist/bundle.js"), output);
  const bundle = readFileSync(join(folder, "dist/bundle.js"));
  assert.doesNotMatch(bundle.toString(), /node:|browser-external/);
  const kilobytes = (bytes) => Math.round(bytes.length / 1000);
  return `heuristics needs only core, and bundles to ${kilobytes(bundle)} kB (${kilobytes(gzipSync(bundle))} kB gzipped)`;
}

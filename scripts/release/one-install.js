import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkGlpkRemedy, checkProof, onThreadsWithSimd } from "./command.js";
import { followManual, installAsReadmeSays } from "./manual.js";
import { nodeVersions } from "./node-versions.js";
import { compile, consumer, run, scratch, withNode } from "./sandbox.js";
import { nodeTypes } from "./snippets.js";

const PROGRAM = `
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { InputError, readDataset, run, solve } from "bicluster";
import { costOf, type Instance, toPartition } from "bicluster/core";
import { search } from "bicluster/heuristics";

const { dataset } = await readDataset(readFileSync("large.txt"));
const instance: Instance = dataset.instance;
const result = await run(dataset, { method: "branch-and-price", threads: 2 });
assert.equal(result.status, "optimal");
assert.equal(costOf(instance, toPartition(instance, result.biclusters)), result.cost);
assert.ok(search(instance).cost >= result.cost);
// All entry points share one core, so an error from one is known to the others.
assert.throws(() => search(instance, { start: new Int32Array(1) }), InputError);
// @ts-expect-error The types are real ones.
await assert.rejects(solve(instance, { seed: "one" }), InputError);
console.log(result.cost);
`;

const [oldest, newest] = nodeVersions;
const onBoth = `the command and the imports work on Node ${oldest} and ${newest}`;

function checkCommandAndImports(folder) {
  writeFileSync(join(folder, "imports.mts"), PROGRAM);
  compile(folder, ["imports.mts"], { ...nodeTypes, lib: ["ESNext", "DOM"] });
  for (const major of nodeVersions) {
    withNode(major, () => {
      const optimum = checkProof(folder);
      const printed = onThreadsWithSimd(folder, () =>
        run(folder, "node", "--require=./spy.cjs", "imports.mjs"),
      );
      assert.equal(Number(printed), optimum);
    });
  }
}

export function checkPackedRoot(tarballs) {
  const { folder, install } = consumer("packed", { bicluster: tarballs.bicluster });
  withNode(oldest, () => install("bicluster"));
  checkCommandAndImports(folder);
  checkGlpkRemedy(folder);
  return `from the packed root, ${onBoth}, and GLPK can be added`;
}

/** This builds on the newest Node, as CI itself has built on the oldest. */
export function checkGitInstall() {
  const folder = join(scratch, "git");
  mkdirSync(folder);
  withNode(newest, () => installAsReadmeSays(folder));
  checkCommandAndImports(folder);
  return `from git, ${onBoth}; ${followManual(folder)}`;
}

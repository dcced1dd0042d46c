import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt, consumer, run } from "./sandbox.js";

/** Loaded before every thread of the command: notes each thread and each kernel that it starts. */
const SPY = `
const { isMainThread, threadId } = require("node:worker_threads");
const note = (what) => require("node:fs").appendFileSync("spy.txt", what + " " + threadId + "\\n");
if (!isMainThread) note("thread");
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(target, args) {
    const instance = new target(...args);
    if (instance.exports.expand) note("pricer");
    return instance;
  },
});`;

function solveWith(folder, file, ...options) {
  const bin = join(folder, "node_modules", ".bin", "bicluster");
  const output = run(
    folder,
    "node",
    "--require=./spy.cjs",
    bin,
    "solve",
    file,
    "--json",
    ...options,
  );
  writeFileSync(join(folder, "result.json"), output);
  run(folder, bin, "verify", file, "result.json");
  return JSON.parse(output);
}

/** Runs `work`, which starts Node with `--require=./spy.cjs`. Two threads must run the pricer. */
export function onThreadsWithSimd(folder, work) {
  writeFileSync(join(folder, "spy.cjs"), SPY);
  writeFileSync(join(folder, "spy.txt"), "");
  const output = work();
  const notes = new Set(readFileSync(join(folder, "spy.txt"), "utf8").split("\n"));
  const pricers = [...notes].filter((note) => note.startsWith("pricer"));
  assert.ok(pricers.length >= 2, `the SIMD pricer ran on these threads only: ${pricers}`);
  return output;
}

/** Leaves in large.txt an instance whose pricing outlasts a thread's start. Returns its optimum. */
export function checkProof(folder) {
  run(folder, "npx", "--no", "bicluster", "generate", "-n", "36", "-m", "37", "-o", "large.txt");
  const { status, cost } = onThreadsWithSimd(folder, () =>
    solveWith(folder, "large.txt", "--method", "branch-and-price", "--threads", "2"),
  );
  assert.equal(status, "optimal");
  return cost;
}

/** GLPK must be missing at first, and the remedy that the command names must bring it. */
export function checkGlpkRemedy(folder) {
  run(folder, "npx", "--no", "bicluster", "generate", "-n", "8", "-m", "12", "-o", "small.txt");
  const glpk = ["--method", "branch-and-price", "--backend", "glpk"];
  const refusal = attempt(folder, "npx", "--no", "bicluster", "solve", "small.txt", ...glpk);
  assert.equal(refusal.status, 2);
  run(folder, "sh", "-c", /"(npm install .*?)"/.exec(refusal.stderr)[1]);
  const { status, cost } = solveWith(folder, "small.txt", ...glpk);
  assert.deepEqual(
    { status, cost },
    { status: "optimal", cost: solveWith(folder, "small.txt").cost },
  );
}

export function checkPackedCommand(tarballs) {
  const { folder, install, installed } = consumer("command", tarballs);
  install("@bicluster/cli");
  checkProof(folder);

  for (const { name, license } of installed()) assert.match(license, /^(MIT|ISC|Apache|BSD)/, name);
  const dist = join(folder, "node_modules/@bicluster/cli/dist");
  for (const file of readdirSync(dist)) {
    assert.doesNotMatch(
      readFileSync(join(dist, file), "utf8"),
      /glp_simplex|GENERAL PUBLIC LICENSE/,
      file,
    );
  }
  checkGlpkRemedy(folder);
  return "the packed command proves an optimum on threads with SIMD, and holds GLPK only when asked";
}

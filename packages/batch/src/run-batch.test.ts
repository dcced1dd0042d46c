// The threads run the built runner.
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@bicluster/core";
import { afterAll, expect, test } from "vitest";
import { type BatchOptions, type Line, runBatch } from "./index.js";
import { keyOf } from "./line.js";
import { summarise } from "./summary.js";

const folder = mkdtempSync(join(tmpdir(), "bicluster-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function linesOf(paths: string[], options: BatchOptions = {}) {
  const lines: Line[] = [];
  await runBatch(paths, { ...options, threads: 1, onLine: (line) => lines.push(line) });
  return lines;
}

test("a file replaced after planning is recorded under the digest of what was solved", async () => {
  const replacement = "1 1 0\n0 0 1";
  const onPlan = () => write("swapped.txt", replacement);
  expect(await linesOf([write("swapped.txt", "1 0\n0 1")], { onPlan })).toMatchObject([
    { sha256: createHash("sha256").update(replacement).digest("hex"), instance: { columns: 3 } },
  ]);
});

test("Slurm's logs do not shift the shards", async () => {
  mkdirSync(join(folder, "data"));
  const files = ["a.txt", "t.txt", "u.txt"].map((name) => write(`data/${name}`, "1 0\n0 1"));
  const shard = (index: number) => linesOf([join(folder, "data")], { shard: { index, count: 2 } });
  const first = await shard(1);
  write("data/slurm-4711_1.out", "3 runs");
  expect([...first, ...(await shard(2))].map(({ file }) => file).sort()).toEqual(files);
});

test("an edited plug-in is run again, and the other methods are not", async () => {
  const plugIn = (note: string) =>
    write(
      "alone.mjs",
      `export default () => ({ seconds: 0, work: 0, nodes: 0, cost: 2, lowerBound: 0,
        partition: new Int32Array(4).fill(-1), stoppedBy: "done" }); // ${note}`,
    ) as `${string}.mjs`;
  const files = [write("pairs.txt", "1 0\n0 1")];
  const options = {
    methods: [plugIn("one"), "search"] as const,
    output: join(folder, "own.jsonl"),
  };
  expect(await linesOf(files, options)).toMatchObject([{ cost: 2 }, { cost: 0 }]);
  expect(await linesOf(files, options)).toEqual([]);
  const method = plugIn("two");
  expect(await linesOf(files, options)).toMatchObject([{ method }]);
});

test("a method gets only its own parameters, and only they make another run of it", async () => {
  const files = [write("pairs.txt", "1 0\n0 1")];
  const options = { methods: ["grasp", "search"] as const, output: join(folder, "alpha.jsonl") };
  const at = (alpha: number) => linesOf(files, { ...options, solving: { parameters: { alpha } } });
  expect(await at(0.2)).toMatchObject([{ parameters: { alpha: 0.2 } }, { status: "optimal" }]);
  expect(await at(0.4)).toMatchObject([{ method: "grasp" }]);
});

test("a key heeds nested settings, and not their order", () => {
  const key = (settings: object) =>
    keyOf({ file: "a", sha256: null, method: "auto", seed: 1, settings: { ...settings } });
  const one = key({ rules: { minRows: 2, maxRows: 3 }, weighted: true });
  expect(key({ weighted: true, rules: { maxRows: 3, minRows: 2 } })).toBe(one);
  expect(key({ weighted: true, rules: { maxRows: 4, minRows: 2 } })).not.toBe(one);
});

test.each([
  ["edits", [1, 0]],
  ["modularity", [0, 1]],
] as const)("under %s, the best run is counted for the right method", (objective, best) => {
  const run = { file: "a", status: "feasible", objective, seconds: 1 } as const;
  const entries = [0.2, 0.3].map((value, at) => ({ ...run, value, method: `m${at}` }));
  expect(summarise(entries).map((row) => row.best)).toEqual(best);
});

test.each<[object, RegExp]>([
  [{ methods: [] }, /methods is not a list/],
  [{ methods: ["./absent.js"] }, /no such file/],
  [{ methods: ["best"] }, /no method "best"/],
  [{ solving: { parameters: { alpha: 0.5 } } }, /parameter alpha/],
  [{ seeds: [0.5] }, /seeds is not a list/],
  [{ shard: { index: 0, count: 2 } }, /index from 1/],
  [{ threads: 0 }, /threads is 0/],
  [{ output: "runs.jsonl.gz" }, /cannot append/],
  [{ output: join(folder, "input.txt") }, /it is the input/],
  [{ output: join(folder, "nowhere/runs.jsonl") }, /Cannot write/],
])("%j is refused before any run", async (options, message) => {
  const error = await runBatch([write("input.txt", "1")], options).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

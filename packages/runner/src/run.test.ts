// The threads run the built package.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  costOf,
  fromMatrix,
  InputError,
  randomInstance,
  targetCost,
  toDataset,
  toPartition,
  workLimit,
} from "@bicluster/core";
import { solve } from "@bicluster/solver";
import { afterAll, describe, expect, test } from "vitest";
import { run } from "./run.js";

const folder = mkdtempSync(join(tmpdir(), "bicluster-"));
afterAll(() => rmSync(folder, { recursive: true }));
let modules = 0;

function moduleOf(text: string) {
  const path = join(folder, `${++modules}.mjs`);
  writeFileSync(path, text);
  return pathToFileURL(path);
}

const small = fromMatrix([
  [1, 1, 0],
  [1, 1, 1],
  [0, 0, 1],
]);
const large = randomInstance({ rows: 60, columns: 60, density: 0.5 });

/** Reports the optimum of `small`, and then does something else than return. */
const afterReporting = (code: string, claim = "cost: 1, lowerBound: 0") =>
  moduleOf(`export default (instance, { onProgress }) => {
    onProgress({ seconds: 0, work: 0, nodes: 0, ${claim}, partition: Int32Array.of(0, 0, 1, 0, 0, 1) });
    ${code}
  };`);

test.each([0, 1, 2])("%i threads give the answer of solve, with its labels", async (threads) => {
  const dataset = {
    ...toDataset(large),
    rowLabels: Array.from({ length: 60 }, (_, at) => `r${at}`),
  };
  const options = { method: "search", seed: 5, stop: workLimit(3e6) } as const;
  const expected = { ...(await solve(dataset, options)), seconds: expect.any(Number) };
  expect(await run(dataset, { ...options, threads })).toEqual(expected);
});

test("progress events are whole, and the caller's criterion is heard", async () => {
  const events: { cost: number; partition: Int32Array }[] = [];
  const result = await run(large, {
    method: "ils",
    timeLimit: 100,
    stop: targetCost(1700),
    onProgress: (event) => events.push(event),
  });
  expect(result.stoppedBy).toBe("target");
  expect(events.at(-1)?.cost).toBe(result.cost);
  for (const { cost, partition } of events) expect(costOf(large, partition)).toBe(cost);
});

test("a thread serves the next run, and never gets the table", async () => {
  const method = moduleOf(`let calls = 0;
    export default () => ({ seconds: 0, work: 0, nodes: 0, cost: 6, lowerBound: calls++,
      partition: new Int32Array(6).fill(-1), stoppedBy: "done" });`);
  // A function cannot be cloned.
  const dataset = { ...toDataset(small), table: { visit() {} } as never };
  const first = await run(dataset, { method });
  const second = await run(dataset, { method });
  expect([first.lowerBound, second.lowerBound, first.method]).toEqual([0, 1, method.href]);
});

describe("a method that never answers", () => {
  test("is ended by an abort", async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    const result = await run(small, { ...options, method: afterReporting("for (;;);") });
    expect(result).toMatchObject({ cost: 1, status: "feasible", stoppedBy: "cancelled" });
  });

  test("is ended by the time limit", async () => {
    const result = await run(small, { method: afterReporting("for (;;);"), timeLimit: 0.05 });
    expect(result).toMatchObject({ cost: 1, stoppedBy: "time" });
  });

  test("says so where nothing yet keeps the rules", async () => {
    const options = { method: afterReporting("for (;;);"), timeLimit: 0 };
    const rules = { maxBiclusters: 1, assignAll: true };
    await expect(run(small, { ...options, rules })).rejects.toThrow(/stopped before it found/);
  });

  test("leaves the start as the answer", async () => {
    const method = moduleOf("export default () => { for (;;); };");
    const options = { method, start: Int32Array.of(0, 0, 1, 0, 0, 1), signal: AbortSignal.abort() };
    expect(await run(small, { ...options, objective: "modularity" })).toMatchObject({
      modularity: expect.closeTo(5 / 6 - 22 / 36),
    });
  });

  test("gives a valid result of the right objective before its first event", async () => {
    const method = moduleOf("export default () => { for (;;); };");
    const result = await run(small, { method, objective: "efficacy", signal: AbortSignal.abort() });
    expect(result).toMatchObject({
      objective: "efficacy",
      status: "feasible",
      stoppedBy: "cancelled",
    });
    expect(costOf(small, toPartition(small, result.biclusters))).toBe(result.cost);
  });
});

describe("a fault", () => {
  test.each([
    ['throw new TypeError("oops");', /TypeError: oops/],
    ["process.exit(3);", /ended without an answer/],
    ["new ArrayBuffer(2 ** 50);", /out of memory.*--threads/],
  ])("%s keeps the solution that was reported", async (code, warning) => {
    expect(await run(small, { method: afterReporting(code) })).toMatchObject({
      cost: 1,
      status: "feasible",
      warnings: [expect.stringMatching(warning)],
    });
  });

  test("keeps no bound of a method that miscounts", async () => {
    const method = afterReporting("throw new Error();", "cost: 4, lowerBound: 4");
    expect(await run(small, { method })).toMatchObject({
      cost: 1,
      lowerBound: 0,
      status: "feasible",
    });
  });

  test("keeps no solution that breaks a rule", async () => {
    const method = afterReporting('throw new Error("oops");');
    await expect(run(small, { method, rules: { maxBiclusters: 1 } })).rejects.toThrow("oops");
  });

  test("before any solution rejects with its stack", async () => {
    const method = moduleOf('export default () => { throw new TypeError("oops"); };');
    await expect(run(small, { method })).rejects.toMatchObject({
      message: "oops",
      stack: expect.stringContaining(method.href),
    });
  });

  test("in the caller's own callback rejects", async () => {
    const onProgress = () => {
      throw new Error("mine");
    };
    await expect(run(large, { onProgress })).rejects.toThrow("mine");
  });
});

test.each<[object, RegExp]>([
  [{ method: "best" }, /no method "best"/],
  [{ method: () => {} }, /URL of a module/],
  [{ method: "./absent.js" }, /no such file/],
  [{ method: moduleOf("export const method = 1;") }, /exports no method/],
  [{ method: moduleOf("not code") }, /Cannot load.*SyntaxError/],
  [{ backend: "cplex" }, /no back end "cplex"/],
  [{ backend: moduleOf("export default async () => ({});") }, /exports no back end/],
  [{ families: ["stair"] }, /no cut family "stair"/],
  [{ workers: { map() {} } }, /workers holds a function/],
  [{ threads: 1.5 }, /threads is 1.5/],
  [{ seed: 0.5 }, /seed is 0.5/],
  [{ signal: true }, /not an AbortSignal/],
])("%j is refused", async (options, message) => {
  const error = await run(small, options).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test.each([undefined, [[1, 0]], { dataset: toDataset(small) }])("the input %#", async (input) => {
  await expect(run(input as never)).rejects.toThrow(/neither an instance nor a data set/);
});

import {
  cancellation,
  Meter,
  type Progress,
  randomInstance,
  type Solution,
  singleThread,
  type Workers,
} from "@bicluster/core";
import { searchTask } from "@bicluster/heuristics";
import { afterAll, expect, test } from "vitest";
import { Pool } from "./pool.js";
import { inputSharer } from "./shared-memory.js";
import { createStopFlag } from "./stop-flag.js";

const entry = new URL("../../dist/task-worker.js", import.meta.url);
const threads = new Pool(entry);
const pool = threads.workers({ threads: 2, backend: { name: "highs" }, cancel: createStopFlag() });
afterAll(() => threads.close());

const instance = randomInstance({ rows: 120, columns: 120, density: 0.5 });
const inputs = [1, 2, 3, 4, 5].map((seed) => ({ instance, seed, start: undefined }));

test("outputs, work and last events equal those of one thread", async () => {
  async function runOn(workers: Workers) {
    const meter = new Meter();
    const lastCosts: number[] = [];
    const jobs = inputs.map((input, at) => ({
      input,
      work: 3e7,
      onProgress: ({ cost }: Progress) => {
        lastCosts[at] = cost;
      },
    }));
    const outputs = await workers.map(searchTask, jobs, meter);
    return {
      partitions: outputs.map(({ partition }) => partition),
      work: Math.round(meter.work),
      lastCosts,
    };
  }
  expect(await runOn(pool)).toEqual(await runOn(singleThread));
});

test("the meter's cancellation ends running and waiting jobs", async () => {
  const controller = new AbortController();
  const jobs = inputs.map((input) => ({ input, work: 1e15, onProgress: () => controller.abort() }));
  const outputs: Solution[] = await pool.map(
    searchTask,
    jobs,
    new Meter(cancellation(controller.signal)),
  );
  expect(outputs.map(({ stoppedBy }) => stoppedBy)).toEqual(Array(5).fill("cancelled"));
});

test("a task that the threads do not know runs here", async () => {
  const task = { name: "double", run: (input: number) => 2 * input };
  expect(await pool.map(task, [{ input: 1 }, { input: 2 }], new Meter())).toEqual([2, 4]);
});

test("an instance is copied to shared memory once, and other arrays once a round", () => {
  const values = new Float64Array(10_000);
  const input = { instance, values, view: values.subarray(0, 2) };
  const first = inputSharer()(input) as typeof input;
  values[0] = 7;
  const second = inputSharer()(input) as typeof input;
  expect(second.instance.weight.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(second.instance.weight).toBe(first.instance.weight);
  expect([first.values[0], second.values[0], second.view.buffer.byteLength]).toEqual([0, 7, 16]);
});

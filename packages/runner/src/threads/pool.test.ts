import {
  cancellation,
  InputError,
  Meter,
  type Progress,
  randomInstance,
  type Solution,
  singleThread,
  type Task,
  type Workers,
} from "@bicluster/core";
import { searchTask } from "@bicluster/heuristics";
import { afterAll, expect, test } from "vitest";
import { Pool } from "./pool.js";
import { inputSharer } from "./shared-memory.js";
import { createStopFlag } from "./stop-flag.js";

const entry = new URL("../../dist/task-worker.js", import.meta.url);
const threads = new Pool(entry);
const options = { threads: 2, backend: { name: "highs" }, cancel: createStopFlag() };
const pool = threads.workers(options);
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

/** On this thread it never returns to the event loop until it is stopped. A helper searches. */
const blocking: Task<unknown, string> = {
  name: searchTask.name,
  run(_, { stop }) {
    const meter = new Meter(stop);
    while (!meter.shouldStop());
    return "blocked";
  },
};

test("a helper is fed and heard while this thread is busy", async () => {
  const controller = new AbortController();
  const jobs = inputs.map((input, at) => ({
    input,
    work: at === 0 ? Infinity : 1e6,
    onProgress: () => at === inputs.length - 1 && controller.abort(),
  }));
  const [first, ...others] = await pool.map(
    blocking,
    jobs,
    new Meter(cancellation(controller.signal)),
  );
  expect(first).toBe("blocked");
  expect(others).toMatchObject(Array(4).fill({ partition: expect.any(Int32Array) }));
});

test("a fault in a helper's job ends this thread's job too", async () => {
  const jobs = [{ input: inputs[0] }, { input: { ...inputs[1], instance: null } }];
  await expect(pool.map(blocking, jobs, new Meter())).rejects.toThrow(InputError);
});

test("a helper that is slow to start keeps no job waiting", async () => {
  const stuck = new Pool(new URL("data:text/javascript,setInterval(() => {}, 1000)"));
  const task = { name: searchTask.name, run: (input: number) => 2 * input };
  const jobs = [1, 2, 3, 4, 5].map((input) => ({ input }));
  expect(await stuck.workers(options).map(task, jobs, new Meter())).toEqual([2, 4, 6, 8, 10]);
  await stuck.close();
});

test("a helper that dies in a job fails the round", async () => {
  const program = `import { workerData } from "node:worker_threads";
    workerData.on("message", ({ content: { claimed, spent } }) => {
      [claimed[0], spent[0]] = [1, 1e6];
      process.exit();
    });`;
  const dying = new Pool(new URL(`data:text/javascript,${program}`));
  const meter = new Meter(({ work }) => (work > 0 ? "target" : undefined));
  await expect(
    dying.workers(options).map(blocking, [{ input: 1 }, { input: 2 }], meter),
  ).rejects.toThrow("ended without an answer");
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

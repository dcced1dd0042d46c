// Prints the work that the command line's own pool gets done in a given time. That pool is no
// public export, so the build bundles its source into this file.
import { pathToFileURL } from "node:url";
import {
  branchAndPrice,
  exactPricer,
  heuristicPricer,
  type Pricer,
} from "@bicluster/column-generation";
import { Meter, randomInstance, type StopCriterion, timeLimit } from "@bicluster/core";
import { search } from "@bicluster/heuristics";
import { solve } from "@bicluster/solver";
import { Pool } from "../../../../packages/runner/src/threads/pool.js";
import { createStopFlag } from "../../../../packages/runner/src/threads/stop-flag.js";
import { loadBackend } from "../backends.js";
import { checkAnswer } from "../check.js";
import type { ThreadTask } from "../scale/threads.js";

const { job, threads, seconds, worker }: ThreadTask = JSON.parse(process.argv[2]);
const entry = pathToFileURL(worker);
const pool = new Pool(entry);
const workers = pool.workers({ threads, backend: { name: "highs" }, cancel: createStopFlag() });

async function searchRate(): Promise<number> {
  let work = 0;
  const watch: StopCriterion = (state) => {
    work = Math.max(work, state.work);
    return undefined;
  };
  const instance = randomInstance({ rows: 200, columns: 200, density: 0.3 });
  const result = await solve(instance, {
    method: "search",
    timeLimit: seconds,
    workers,
    stop: watch,
  });
  checkAnswer(instance, result);
  return work / result.seconds;
}

/** Counts only the time inside the exact pricer, on an instance too hard to finish. */
async function pricingRate(): Promise<number> {
  const spent = { work: 0, seconds: 0 };
  const measured: Pricer = async (problem) => {
    const meter = new Meter(timeLimit(seconds - spent.seconds));
    const pricing = await exactPricer({ ...problem, meter });
    spent.work += meter.work;
    spent.seconds += meter.seconds;
    return pricing;
  };
  const instance = randomInstance({ rows: 46, columns: 50, density: 0.5 });
  await branchAndPrice(instance, {
    backend: await loadBackend(),
    start: search(instance).partition,
    pricers: [heuristicPricer, measured],
    workers,
    stop: () => (spent.seconds >= seconds ? "time" : undefined),
  });
  return spent.work / spent.seconds;
}

console.log(JSON.stringify(await { search: searchRate, "exact pricing": pricingRate }[job]()));
await pool.close();

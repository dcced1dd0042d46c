// Prints the work a second that `run` gets done on a number of threads.
import { randomInstance, type StopCriterion } from "@bicluster/core";
import { run } from "@bicluster/runner";
import { checkAnswer } from "../check.js";
import type { ThreadTask } from "../scale/threads.js";

const { job, threads, seconds }: ThreadTask = JSON.parse(process.argv[2]);

if (job === "search") {
  let work = 0;
  const watch: StopCriterion = (state) => {
    work = Math.max(work, state.work);
    return undefined;
  };
  const instance = randomInstance({ rows: 200, columns: 200, density: 0.3 });
  const result = await run(instance, {
    method: "search",
    timeLimit: seconds,
    threads,
    stop: watch,
  });
  checkAnswer(instance, result);
  console.log(work / result.seconds);
} else {
  // Too hard to finish in the time.
  const instance = randomInstance({ rows: 46, columns: 50, density: 0.5 });
  const method = new URL(`./pricing-rate.js?seconds=${seconds}`, import.meta.url);
  checkAnswer(instance, await run(instance, { method, threads }));
}

import { ALONE } from "@bicluster/core";
import type { Annealer } from "./annealer.js";
import type { Context } from "./context.js";
import { drawSchedule, SHARE_FROM_BEST } from "./draw-schedule.js";
import type { AnnealingPlan } from "./plans.js";
import type { Attempt, Tactic } from "./tactic.js";

/** Anneals again and again, from scratch or from the best solution. */
export function annealingTactic(context: Context, plan: AnnealingPlan): Tactic {
  const { instance, monitor, random } = context;
  const { size } = instance;
  let annealer: Annealer | undefined;
  let workPerSweep: number | undefined;

  function attempt(work: number): Attempt {
    annealer ??= plan.create();
    const from = context.profit() > 0 && random.float() < SHARE_FROM_BEST ? "best" : "scratch";
    const sweeps = workPerSweep ? Math.ceil(work / workPerSweep) : plan.first.sweeps;
    const schedule =
      context.profit() > 0 || workPerSweep
        ? { ...drawSchedule(context, plan.climate, from, plan.first.blocks), sweeps }
        : plan.first;
    const start = from === "best" ? monitor.partition : undefined;
    const before = monitor.work;
    const partition = annealer.anneal(start, schedule);
    workPerSweep = (monitor.work - before) / (sweeps + 2);
    // Under modularity, a vertex with no edge weighs nothing anywhere, and drifts into any block.
    for (let v = size.indexOf(0); v >= 0; v = size.indexOf(0, v + 1)) partition[v] = ALONE;
    return { partition, from };
  }

  return { attempt, release: () => annealer?.release() };
}

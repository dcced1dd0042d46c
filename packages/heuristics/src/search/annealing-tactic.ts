import type { Annealer } from "./annealer.js";
import { drawSchedule } from "./draw-schedule.js";
import type { AnnealingPlan } from "./plans.js";
import type { Attempt, Context, Tactic } from "./tactic.js";

const SHARE_FROM_BEST = 0.55;

/** Anneals again and again, from scratch or from the best solution. */
export function annealingTactic(context: Context, plan: AnnealingPlan): Tactic {
  const { shape, monitor, random } = context;
  let annealer: Annealer | undefined;
  let workPerSweep: number | undefined;

  function attempt(work: number): Attempt {
    annealer ??= plan.create(monitor, random);
    const from = workPerSweep && random.float() < SHARE_FROM_BEST ? "best" : "scratch";
    const meanProfit = (shape.positive - monitor.cost) / shape.typicalWeight / plan.movers;
    const sweeps = workPerSweep ? Math.ceil(work / workPerSweep) : plan.first.sweeps;
    const schedule =
      meanProfit > 0 || workPerSweep
        ? { ...drawSchedule(context, plan.heat * meanProfit, from, plan.first.blocks), sweeps }
        : plan.first;
    const start = from === "best" ? monitor.partition : undefined;
    const before = monitor.work;
    const partition = annealer.anneal(start, schedule);
    workPerSweep = (monitor.work - before) / (sweeps + 2);
    return { partition, from };
  }

  return { attempt, release: () => annealer?.release() };
}

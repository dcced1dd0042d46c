import { edgeCount, filterTable, type Result, type Table } from "@bicluster/core";
import { type Preset, weigh } from "@bicluster/weights";
import { run } from "../run.js";
import type { Settings } from "./options.js";

/** A short search counts the biclusters about as well as a long one. */
const PROBE_WORK = 1e7;
/** A full table lists every pair, and settles in fewer sweeps than a sparse network. */
const PROBE_WORK_PER_PAIR = { threshold: 50, resolution: 300 } as const;
/** The share of a time limit that the probes may take. */
const PROBING_TIME = 0.5;
/** A whole run may merge what a probe kept apart, so the next values get a try too. */
const WHOLE_RUNS = 3;

export interface Climb {
  /** The values that are worth a whole run, in order. */
  readonly values: readonly number[];
  /** What a short search found at the first of them. */
  readonly probe?: Result;
}

/**
 * Goes up the ladder to the first value at which a short search finds as many biclusters as the
 * rules allow. If there is none, takes the one at which it finds most.
 */
export async function climb(
  table: Table,
  settings: Settings,
  { option, values }: NonNullable<Preset["ladder"]>,
): Promise<Climb> {
  const { objective, rules, seed, signal, threads, timeLimit = Infinity } = settings;
  const deadline = performance.now() + 1000 * PROBING_TIME * timeLimit;
  let dataset = weigh(table, { ...settings, [option]: values[0] });
  const { setAside } = dataset;
  // The filter keeps the same rows at every threshold, and is most of the work of weighing.
  const kept = setAside
    ? filterTable(
        table,
        (row) => !setAside[row],
        () => true,
      )
    : table;
  let best: Climb = { values: [values[0]] };
  for (const [step, value] of values.entries()) {
    const tried = { ...settings, [option]: value };
    if (step > 0 && option === "threshold") dataset = weigh(kept, tried);
    const secondsLeft = (deadline - performance.now()) / 1000;
    if (signal?.aborted || secondsLeft <= 0 || edgeCount(dataset.instance) === 0) break;
    const probe = await run(dataset, {
      ...{ objective, resolution: tried.resolution, rules, seed, signal, threads },
      method: "search",
      timeLimit: secondsLeft === Infinity ? undefined : secondsLeft,
      workLimit: PROBE_WORK + PROBE_WORK_PER_PAIR[option] * dataset.instance.neighbour.length,
    });
    if (hasEnough(probe)) return { values: values.slice(step, step + WHOLE_RUNS), probe };
    const most = best.probe?.biclusters.length ?? 0;
    if (probe.biclusters.length > most) best = { values: [value], probe };
  }
  return best;
}

export function hasEnough({ biclusters, rules, instance }: Result): boolean {
  return biclusters.length >= Math.min(rules?.maxBiclusters ?? 0, instance.rows, instance.columns);
}

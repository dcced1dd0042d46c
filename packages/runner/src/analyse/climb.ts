import { type Dataset, edgeCount, type Result, type Table } from "@bicluster/core";
import { type Preset, weigh } from "@bicluster/weights";
import { forRun, type Settings } from "./options.js";
import { runKeptRows } from "./run-kept-rows.js";

/** A short search counts the biclusters about as well as a long one. */
const PROBE_WORK = 2e7;
const PROBE_WORK_PER_PAIR = 50;
/** The share of a time limit that the probes may take. */
const PROBING_TIME = 0.5;

export type Ladder = NonNullable<Preset["ladder"]>;

/**
 * The values of the ladder that are worth a whole run, in order: those from the first at which a
 * short search finds as many biclusters as the rules allow, or else the one at which it finds most.
 */
export async function promisingValues(
  table: Table,
  settings: Settings,
  { option, values }: Ladder,
): Promise<readonly number[]> {
  const { rules, seed, signal, threads, timeLimit = Infinity } = settings;
  const deadline = performance.now() + 1000 * PROBING_TIME * timeLimit;
  let best = { count: 0, value: values[0] };
  let dataset: Dataset | undefined;
  for (const [step, value] of values.entries()) {
    const tried = { ...settings, [option]: value };
    if (!dataset || option === "threshold") dataset = weigh(table, tried);
    const secondsLeft = (deadline - performance.now()) / 1000;
    if (signal?.aborted || secondsLeft <= 0 || edgeCount(dataset.instance) === 0) break;
    const { objective, resolution } = forRun(tried);
    const probe = await runKeptRows(dataset, {
      ...{ objective, resolution, rules, seed, signal, threads },
      method: "search",
      timeLimit: secondsLeft === Infinity ? undefined : secondsLeft,
      workLimit: PROBE_WORK + PROBE_WORK_PER_PAIR * dataset.instance.neighbour.length,
    });
    if (hasEnough(probe)) return values.slice(step);
    if (probe.biclusters.length > best.count) best = { count: probe.biclusters.length, value };
  }
  return [best.value];
}

export function hasEnough({ biclusters, rules, instance }: Result): boolean {
  return biclusters.length >= Math.min(rules?.maxBiclusters ?? 0, instance.rows, instance.columns);
}

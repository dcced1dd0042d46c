import { recount } from "../check.js";
import { checkAgainst, type Reference, readReference, shortName } from "../reference.js";
import { duration, excess, fixed, groupBy, mean, percent } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";
import { solveToTarget, type TimedResult } from "../to-target.js";
import type { RivalRun } from "./annealer.js";
import { type Leiden, runLeiden } from "./leiden.js";

interface Race {
  readonly reference: Reference;
  readonly leiden: RivalRun;
  readonly cold: TimedResult;
  readonly warm: TimedResult;
}

/** The method gives up after this many times Leiden's time, or a second. */
const PATIENCE = 3;
const REPEATS = 16;

export async function raceLeiden(
  rival: Leiden,
  references: readonly Reference[],
  seeds: readonly number[],
  method: string,
): Promise<void> {
  printNote("## Time to reach Leiden's cost, reading excluded");
  printNote(
    "A ratio is our time over Leiden's: above 1 is a loss. Cold is a fresh process' first solve, " +
      `and warm the median of its next ${REPEATS - 1}. ` +
      "The call is the cold solve together with its recount and its result.",
  );
  const row = printTable(
    [
      "file",
      "Leiden's cost",
      "its gap",
      "its time",
      "reached",
      "cold",
      "ratio",
      "warm",
      "ratio",
      "call",
      "ratio",
    ],
    36,
  );
  const races: Race[] = [];
  for (const reference of references) {
    const instance = await readReference(reference);
    const own = runLeiden(rival, instance, seeds).map(({ seconds, biclusters }, at) => {
      const leiden = { seconds, cost: recount(instance, biclusters).cost };
      const timeLimit = Math.max(1, PATIENCE * leiden.seconds);
      const task = {
        source: reference,
        seed: seeds[at],
        timeLimit,
        target: leiden.cost,
        repeats: REPEATS,
      };
      const results = solveToTarget({ ...task, method }).result;
      for (const result of results) checkAgainst(reference, instance, result);
      const [cold, ...later] = results;
      const warm = later.sort((a, b) => a.seconds - b.seconds)[later.length >> 1];
      return { reference, leiden, cold, warm };
    });
    row(shortName(reference), ...summarise(own));
    races.push(...own);
  }
  for (const [group, own] of groupBy(races, ({ reference }) => reference.group)) {
    row(`mean of ${group}`, ...summarise(own));
  }
}

function summarise(races: readonly Race[]): string[] {
  const leidenSeconds = mean(races.map(({ leiden }) => leiden.seconds));
  const reached = races.filter(({ leiden, cold }) => cold.cost <= leiden.cost);
  const besideLeiden = (seconds: number[]): string[] => [
    duration(mean(seconds)),
    fixed(mean(seconds) / leidenSeconds, 3),
  ];
  return [
    fixed(mean(races.map(({ leiden }) => leiden.cost)), 1),
    percent(mean(races.map(({ leiden, reference }) => excess(leiden.cost, reference.best)))),
    duration(leidenSeconds),
    `${reached.length}/${races.length}`,
    ...besideLeiden(races.map(({ cold }) => cold.seconds)),
    ...besideLeiden(races.map(({ warm }) => warm.seconds)),
    ...besideLeiden(races.map(({ cold }) => cold.callSeconds)),
  ];
}

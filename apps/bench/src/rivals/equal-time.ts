import type { Instance } from "@bicluster/core";
import { ensure } from "../check.js";
import { solveWithCli } from "../processes.js";
import { checkAgainst, type Reference, readReference, shortName } from "../reference.js";
import { duration, excess, fixed, groupBy, mean, percent } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";
import { type AnnealerRun, prepareAnnealer, type RivalRun } from "./annealer.js";

interface Match {
  readonly reference: Reference;
  readonly rival: AnnealerRun;
  readonly ours: RivalRun;
}

const MOST_CELLS = 2e7;

export async function compareAtEqualTime(
  program: string,
  references: readonly Reference[],
  seeds: readonly number[],
  seconds: number,
  method: string,
): Promise<void> {
  printNote(`## Cost beside the annealer's at ${seconds} s`);
  printNote(
    "We are given the time that it really took, up to the limit. A ratio above 1 is a loss.",
  );
  const headers = ["sweeps", "its time", "its cost", "its gap", "our time", "our cost", "our gap"];
  const row = printTable(["file", ...headers, "ratio", "won-tied-lost"], 36);
  const matches: Match[] = [];
  for (const reference of references) {
    const instance = await readReference(reference);
    if (!fitsAnnealer(instance)) {
      row(shortName(reference), "skipped: it takes a dense 0/1 matrix");
      continue;
    }
    const anneal = await prepareAnnealer(program, instance);
    const own = seeds.map((seed) => {
      const rival = anneal(seconds, seed);
      ensure(!(rival.cost < reference.bound), `the annealer beats the bound of ${reference.name}`);
      const limit = Math.min(seconds, rival.seconds) || seconds;
      const options = { method, threads: 1, seed, "time-limit": limit };
      const ours = solveWithCli(reference, options).result;
      checkAgainst(reference, instance, ours);
      return { reference, rival, ours };
    });
    row(shortName(reference), ...summarise(own));
    matches.push(...own);
  }
  for (const [group, own] of groupBy(matches, ({ reference }) => reference.group)) {
    row(`mean of ${group}`, ...summarise(own));
  }
}

function fitsAnnealer({ rows, columns, weight }: Instance): boolean {
  return rows * columns <= MOST_CELLS && weight.every((value) => value === 1);
}

function summarise(matches: readonly Match[]): string[] {
  const meanOf = (value: (match: Match) => number): number => mean(matches.map(value));
  const tally = (sign: number): number =>
    matches.filter(({ rival, ours }) => Math.sign(ours.cost - rival.cost) === sign).length;
  return [
    fixed(meanOf(({ rival }) => rival.sweeps)),
    ...(["rival", "ours"] as const).flatMap((who) => [
      duration(meanOf((match) => match[who].seconds)),
      fixed(
        meanOf((match) => match[who].cost),
        1,
      ),
      percent(
        meanOf((match) => excess(match[who].cost, match.reference.best)),
        3,
      ),
    ]),
    fixed(meanOf(({ ours }) => ours.cost) / meanOf(({ rival }) => rival.cost), 5),
    [-1, 0, 1].map(tally).join("-"),
  ];
}

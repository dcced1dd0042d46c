import { recountModularity } from "../check.js";
import { parseFlags } from "../flags.js";
import { solveWithCli } from "../processes.js";
import { checkAgainst, type Reference, readReference, shortName } from "../reference.js";
import { duration, fixed, mean, upTo } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";
import { type Leiden, runLeiden } from "./leiden.js";

const LEIDEN_RUNS = 5;
/** A shorter limit would measure little but the compiler. */
const LEAST_SECONDS = 0.1;
/** Values of Q that differ by less are one value, summed in another order. */
const TIE = 1e-9;

interface Contest extends Leiden {
  readonly method: string;
  readonly seconds: readonly number[];
}

export async function compareModularity(
  contest: Contest,
  references: readonly Reference[],
  seeds: readonly number[],
): Promise<void> {
  const { method, seconds: limits } = contest;
  printNote(`## Modularity of \`${method}\` beside Leiden's, on one thread`);
  printNote(
    `Ours is a mean over ${seeds.length} seeds. In Leiden's time, and at least ${LEAST_SECONDS} s, ` +
      `it is set against Leiden's mean, and in a fixed time against its best of ${LEIDEN_RUNS}.`,
  );
  const ours = ["its time", ...limits.map(duration)].flatMap((time) => [
    `ours, ${time}`,
    "verdict",
  ]);
  const row = printTable(["file", "known", "Leiden's mean", "its best", "its time", ...ours], 36);
  for (const reference of references) {
    const instance = await readReference(reference);
    const { resolution = 1 } = parseFlags(reference.flags);
    const runs = runLeiden(contest, instance, upTo(LEIDEN_RUNS), resolution);
    const values = runs.map(({ biclusters }) =>
      recountModularity(instance, biclusters, resolution),
    );
    const itsTime = mean(runs.map(({ seconds }) => seconds));
    const beside = (rival: number, limit: number): string[] => {
      const options = { method, objective: "modularity", threads: 1, "time-limit": limit };
      const results = seeds.map((seed) => solveWithCli(reference, { ...options, seed }).result);
      for (const result of results) checkAgainst(reference, instance, result);
      const value = mean(results.map(reference.goal.value));
      const verdict = Math.abs(value - rival) < TIE ? "tied" : value > rival ? "won" : "lost";
      const isProven = results.every(({ status }) => status === "optimal");
      return [fixed(value, 6), isProven ? `${verdict}, proven` : verdict];
    };
    row(
      shortName(reference),
      ...[reference.best, mean(values), Math.max(...values)].map((value) => fixed(value, 6)),
      duration(itsTime),
      ...beside(mean(values), Math.max(LEAST_SECONDS, itsTime)),
      ...limits.flatMap((limit) => beside(Math.max(...values), limit)),
    );
  }
}

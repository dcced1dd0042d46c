import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { edgeCount, plantedInstance, toBiclusters } from "@bicluster/core";
import { writeInstance } from "@bicluster/io";
import { checkAnswer, recount } from "../check.js";
import { inTemporaryFolder, solveWithCli } from "../processes.js";
import { duration, fixed } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";

const kinds = [
  { format: "matrix", rows: 200_000, columns: 150, biclusters: 5, noise: 0.1 },
  {
    format: "matrix-market",
    rows: 100_000,
    columns: 100_000,
    biclusters: 10_000,
    noise: 2.1e-5,
    insideNoise: 0.2,
  },
  { format: "matrix", rows: 1000, columns: 2000, biclusters: 10, noise: 0.2 },
  { format: "matrix", rows: 150, columns: 300, biclusters: 6, noise: 0.2 },
] as const;

interface PlantedOptions {
  readonly threads?: number;
  readonly timeLimit?: number;
}

export async function planted({ threads, timeLimit }: PlantedOptions): Promise<void> {
  const limit = timeLimit ? `a limit of ${duration(timeLimit)}` : "no time limit";
  printNote(`## Large planted instances through the command line, with ${limit}`);
  const row = printTable(
    [
      "instance",
      "edges",
      "planted cost",
      "method",
      "cost",
      "reached",
      "bound",
      "solving",
      "wall",
      "peak MB",
    ],
    17,
  );
  for (const kind of kinds) {
    const { instance, partition } = plantedInstance(kind);
    const target = recount(instance, toBiclusters(instance, partition)).cost;
    await inTemporaryFolder(async (folder) => {
      const path = join(folder, "planted");
      await writeFile(path, writeInstance(instance, kind.format));
      for (const method of ["search", "auto"]) {
        const { result, wallSeconds, peakMegabytes } = solveWithCli(
          { path, flags: [] },
          { method, threads, "time-limit": timeLimit },
        );
        checkAnswer(instance, result);
        const { cost, lowerBound, seconds } = result;
        const facts = [`${kind.rows} × ${kind.columns}`, edgeCount(instance), target, method];
        row(
          ...facts,
          cost,
          cost <= target ? "yes" : "no",
          lowerBound,
          duration(seconds),
          duration(wallSeconds),
          fixed(peakMegabytes),
        );
      }
    });
  }
}

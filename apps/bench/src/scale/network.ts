import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { edgeCount, plantedInstance, toBiclusters } from "@bicluster/core";
import { writeInstance } from "@bicluster/io";
import { checkModularity, recountModularity } from "../check.js";
import { inTemporaryFolder } from "../processes.js";
import { duration, fixed, times } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";
import { solveToTarget } from "../to-target.js";

/** The rows of a module, and its columns. */
const MODULE_SIDE = 200;
/** A row's mean number of edges within its module, and beyond it. */
const [INSIDE, OUTSIDE] = [8, 2];
const SECONDS_FOR_AN_EDGE = 30e-6;
/** Allows for summing Q in another order. */
const ROUNDING = 1e-9;

export async function network({ edges }: { readonly edges: readonly number[] }): Promise<void> {
  printNote("## A planted sparse network: `search` on one thread, until it has the planted Q");
  const row = printTable(["edges", "planted Q", "Q", "reached", "solving", "wall", "peak MB"], 9);
  const figures: number[][] = [];
  for (const wanted of edges) {
    const modules = Math.max(2, Math.round(wanted / (INSIDE + OUTSIDE) / MODULE_SIDE));
    const side = modules * MODULE_SIDE;
    const { instance, partition } = plantedInstance({
      rows: side,
      columns: side,
      biclusters: modules,
      noise: OUTSIDE / (side - MODULE_SIDE),
      insideNoise: 1 - INSIDE / MODULE_SIDE,
    });
    const planted = recountModularity(instance, toBiclusters(instance, partition));
    const target = planted - ROUNDING;
    const { result, wallSeconds, peakMegabytes } = await inTemporaryFolder(async (folder) => {
      const source = { path: join(folder, "network.mtx"), flags: [] };
      await writeFile(source.path, writeInstance(instance, "matrix-market"));
      const timeLimit = Math.max(1, SECONDS_FOR_AN_EDGE * wanted);
      const task = { source, target, timeLimit, seed: 1, repeats: 1 };
      return solveToTarget({ ...task, method: "search", objective: "modularity" });
    });
    checkModularity(instance, result[0]);
    const { modularity = 0, callSeconds } = result[0];
    row(
      edgeCount(instance),
      fixed(planted, 6),
      fixed(modularity, 6),
      modularity >= target ? "yes" : "no",
      duration(callSeconds),
      duration(wallSeconds),
      fixed(peakMegabytes),
    );
    figures.push([callSeconds, wallSeconds, peakMegabytes]);
  }
  const [first, last] = [figures[0], figures[figures.length - 1]];
  if (last !== first) row("growth", "", "", "", ...last.map((one, at) => times(one / first[at])));
}

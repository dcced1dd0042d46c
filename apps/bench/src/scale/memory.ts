import { inApps, run } from "../processes.js";
import { fixed } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";

const BATCHES = 5;
const BATCH_SIZE = 100;

export function memory({ backend }: { readonly backend: string }): void {
  printNote(`## Memory over many proofs in one process (branch-and-price, ${backend})`);
  const script = inApps("bench/dist/probes/many-solves.js");
  const { output } = run(process.execPath, [
    "--expose-gc",
    script,
    backend,
    `${BATCHES}`,
    `${BATCH_SIZE}`,
  ]);
  const samples: NodeJS.MemoryUsage[] = JSON.parse(output);
  const row = printTable(["solves", "resident MB", "heap MB", "external MB"], 8);
  samples.forEach(({ rss, heapUsed, external }, at) => {
    row((at + 1) * BATCH_SIZE, ...[rss, heapUsed, external].map((bytes) => fixed(bytes / 1e6, 1)));
  });
}

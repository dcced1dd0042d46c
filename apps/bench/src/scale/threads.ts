import { inApps, measure } from "../processes.js";
import { fixed, median, times } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";

export interface ThreadTask {
  readonly job: "search" | "exact pricing";
  readonly threads: number;
  readonly seconds: number;
}

interface ThreadOptions {
  readonly seconds: number;
  readonly rounds: number;
}

/** A machine's speed drifts, so the two counts of threads take turns, and each pair gives a ratio. */
export function threads({ seconds, rounds }: ThreadOptions): void {
  printNote(
    `## Work done in ${seconds} s, in millions of units a second, starting the threads included`,
  );
  printNote(`Medians of ${rounds} pairs of runs, and the range of their ratios.`);
  const row = printTable(["job", "one thread", "two threads", "ratio", "least", "most"]);
  for (const job of ["search", "exact pricing"] as const) {
    const pairs = Array.from({ length: rounds }, () =>
      [1, 2].map((threads) => workRate({ job, threads, seconds })),
    );
    const rates = [0, 1].map((at) => fixed(median(pairs.map((pair) => pair[at])) / 1e6));
    const ratios = pairs.map(([one, two]) => two / one);
    const spread = [median(ratios), Math.min(...ratios), Math.max(...ratios)];
    row(job, ...rates, ...spread.map((ratio) => times(ratio)));
  }
}

function workRate(task: ThreadTask): number {
  const probe = inApps("bench/dist/probes/thread-work.js");
  return measure<number>(probe, [JSON.stringify(task)]).result;
}

import { inApps, measure } from "../processes.js";
import { fixed, times } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";

export interface ThreadTask {
  readonly job: "search" | "exact pricing";
  readonly threads: number;
  readonly seconds: number;
}

export function threads({ seconds }: { readonly seconds: number }): void {
  printNote(
    `## Work done in ${seconds} s, in millions of units a second, starting the threads included`,
  );
  const row = printTable(["job", "one thread", "two threads", "ratio"]);
  for (const job of ["search", "exact pricing"] as const) {
    const [one, two] = [1, 2].map((threads) => {
      const task: ThreadTask = { job, threads, seconds };
      return measure<number>(inApps("bench/dist/probes/thread-work.js"), [JSON.stringify(task)])
        .result;
    });
    row(job, fixed(one / 1e6), fixed(two / 1e6), times(two / one));
  }
}

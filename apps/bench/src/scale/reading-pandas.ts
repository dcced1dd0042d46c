import { join } from "node:path";
import { ensure } from "../check.js";
import { canImport, inApps, inTemporaryFolder, type Measured, measure, run } from "../processes.js";
import { duration, fixed, median, times, upTo } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";
import type { ReadTiming } from "./reading.js";
import { generatedCsvs, writeLines } from "./reading-files.js";

interface PandasOptions {
  readonly python: string;
  /** How often each file is read by each; the median counts. */
  readonly reads: number;
}

const SMALL_SHARE = 0.1;

export async function readingBesidePandas({ python, reads }: PandasOptions): Promise<void> {
  printNote("## Reading beside pandas: bytes to instance, against read_csv (and factorize)");
  const isCompared = canImport(python, "pandas");
  if (!isCompared)
    printNote(`pandas is skipped: ${python} cannot import it (Debian: python3-pandas).`);
  const headers = [
    "file",
    "time",
    "pandas",
    "ratio",
    "peak MB",
    "time from 1/10",
    "memory from 1/10",
  ];
  const row = printTable(headers, 28);
  for (const { title, kind, lines } of generatedCsvs) {
    await inTemporaryFolder((folder) => {
      const [small, large] = [SMALL_SHARE, 1].map((share) => {
        const path = join(folder, `${share}.csv`);
        writeLines(path, lines(share));
        return path;
      });
      const read = (path: string): Measured<ReadTiming> =>
        measure(inApps("bench/dist/probes/read.js"), [path]);
      // Taking turns exposes both to the same changes in the machine's speed.
      const rounds = upTo(reads).map(() => {
        const [tenth, whole] = [read(small), read(large)];
        if (!isCompared) return { tenth, whole, pandas: Number.NaN };
        const script = inApps("bench/tools/read_with_pandas.py");
        const other: ReadTiming = JSON.parse(run(python, [script, kind, large]).output);
        ensure(other.cells === whole.result.cells, `pandas finds another shape in ${title}`);
        return { tenth, whole, pandas: other.seconds };
      });
      const seconds = median(rounds.map(({ whole }) => whole.result.seconds));
      const pandas = median(rounds.map((round) => round.pandas));
      const peak = median(rounds.map(({ whole }) => whole.peakMegabytes));
      row(
        title,
        duration(seconds),
        isCompared ? duration(pandas) : "–",
        times(seconds / pandas),
        fixed(peak),
        times(seconds / median(rounds.map(({ tenth }) => tenth.result.seconds))),
        times(peak / median(rounds.map(({ tenth }) => tenth.peakMegabytes))),
      );
    });
  }
}

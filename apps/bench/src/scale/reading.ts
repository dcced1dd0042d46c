import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createRandom, InputError } from "@bicluster/core";
import { ensure } from "../check.js";
import { unzipped } from "../data/public-files.js";
import { readBytes } from "../data/tsv.js";
import { inApps, inTemporaryFolder, type Measured, measure } from "../processes.js";
import { duration, fixed, times, upTo } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";

export type ReadTiming = Record<"seconds" | "cpu" | "cells", number>;

const FACTOR = 10;

export async function reading({ soft }: { readonly soft?: string }): Promise<void> {
  printNote(
    `## Reading ${soft ?? "a generated GEO data set"}, gzipped, at 1 and ${FACTOR} times its rows`,
  );
  const text = soft ? unzipped(await readBytes(soft)).toString() : generatedSoft(8799, 122);
  const parts = /^(.*?!dataset_table_begin\s+[^\n]*\n)(.*)(!dataset_table_end.*)$/s.exec(text);
  if (!parts)
    throw new InputError(`${soft} holds no data set table. Give a GDS file in SOFT format.`);
  const [, head, body, tail] = parts;
  const row = printTable(["size", "cells", "time", "CPU time", "peak MB"], 8);
  const runs: Measured<ReadTiming>[] = [];
  await inTemporaryFolder(async (folder) => {
    for (const factor of [1, FACTOR]) {
      const path = join(folder, `${factor}.soft.gz`);
      const copies = upTo(factor).map((copy) => body.replace(/^(?=.)/gm, `${copy}_`));
      await writeFile(path, gzipSync([head, ...copies, tail].join("")));
      const run = measure<ReadTiming>(inApps("bench/dist/probes/read.js"), [path]);
      row(
        `${factor}×`,
        run.result.cells,
        duration(run.result.seconds),
        duration(run.result.cpu),
        fixed(run.peakMegabytes),
      );
      runs.push(run);
    }
  });
  const [small, large] = runs;
  ensure(large.result.cells === FACTOR * small.result.cells, "the larger file lost cells");
  row(
    "growth",
    times(FACTOR),
    times(large.result.seconds / small.result.seconds),
    times(large.result.cpu / small.result.cpu),
    times(large.peakMegabytes / small.peakMegabytes),
  );
}

function generatedSoft(genes: number, samples: number): string {
  const random = createRandom();
  const line = (id: string, name: string, cell: (sample: number) => string): string =>
    [id, name, ...upTo(samples).map(cell)].join("\t");
  return [
    "^DATASET = GDS0",
    "!dataset_table_begin",
    line("ID_REF", "IDENTIFIER", (sample) => `GSM${sample}`),
    ...upTo(genes).map((gene) =>
      line(`${gene}_at`, `gene${gene}`, () => (1000 * random.float()).toFixed(1)),
    ),
    "!dataset_table_end\n",
  ].join("\n");
}

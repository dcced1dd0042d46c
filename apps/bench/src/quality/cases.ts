import type { Table } from "@bicluster/core";
import type { SideName } from "@bicluster/insight";
import { readTable } from "@bicluster/io";
import { publicFile, readManifest } from "../data/public-files.js";
import { readBytes } from "../data/tsv.js";

/** A public table whose classes are known. They serve scoring alone. */
export interface Case {
  readonly file: string;
  readonly path: string;
  readonly table: Table;
  readonly preset: "expression" | "network";
  readonly side: SideName;
  /** One for each member of `side`. */
  readonly classes: readonly string[];
}

const TEXT = "text/classic3.csv.gz";
/** Its documents come collection by collection, in these numbers. */
const COLLECTIONS = { medicine: 1033, "information science": 1460, aeronautics: 1398 };

/** The class of each sample. The cancer sets have it as the sample's label. */
const sampleClasses: Readonly<Record<string, (table: Table) => readonly string[]>> = {
  "geo/GDS589.soft.gz": (table) => annotation(table, "tissue"),
  "geo/GSE42872_series_matrix.txt.gz": (table) =>
    annotation(table, "title").map((title) => title.replace(/ rep\d+$/, "")),
};

/** Reads one at a time. A file that cannot be had is named on standard error, and left out. */
export async function* casesIn(data: string, filter: RegExp): AsyncGenerator<Case> {
  const cancer = (await readManifest())
    .map(({ file }) => file)
    .filter((file) => file.startsWith("cancer/"));
  for (const file of [...cancer, ...Object.keys(sampleClasses), TEXT]) {
    const path = filter.test(file) ? await publicFile(file, data) : undefined;
    if (path === undefined) continue;
    const { table } = await readTable(await readBytes(path), { name: path });
    if (file !== TEXT) {
      const classes = sampleClasses[file]?.(table) ?? table.columnLabels;
      yield { file, path, table, preset: "expression", side: "columns", classes };
      continue;
    }
    const classes = Object.entries(COLLECTIONS).flatMap(([name, count]) =>
      new Array<string>(count).fill(name),
    );
    yield { file, path, table, preset: "network", side: "rows", classes };
  }
}

function annotation({ columnAnnotations }: Table, wanted: string): readonly string[] {
  return columnAnnotations.find(({ name }) => name === wanted)?.values ?? [];
}

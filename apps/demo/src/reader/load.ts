import {
  createRandom,
  createTable,
  type Instance,
  numberedLabels,
  plantedInstance,
  randomInstance,
  SparseBuilder,
  type Table,
} from "@bicluster/core";
import { readTable } from "@bicluster/io";
import { presetFor } from "@bicluster/weights";
import type { Loaded, Request, Source } from "./protocol.js";

export async function load({ source, options }: Request): Promise<Loaded> {
  if (source.kind !== "file") return { table: make(source), origin: source.name, warnings: [] };
  const files = new Map(source.others?.map((file) => [file.name, file]));
  const folder = source.others && {
    list: (): string[] => [source.name, ...files.keys()],
    read: (name: string): Promise<Uint8Array> => bytesOf(files.get(name) ?? source.file),
  };
  const reading = await readTable(
    await bytesOf(source.file),
    { ...options, name: source.name },
    { folder },
  );
  return { ...reading, suggestion: presetFor(reading.table, "auto") };
}

async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

function make(source: Exclude<Source, { kind: "file" }>): Table {
  if (source.kind === "grid") return createTable(source.cells);
  const random = createRandom(source.seed);
  return edgesOf(
    source.kind === "planted"
      ? plantedInstance({ ...source.options, random }).instance
      : randomInstance({ ...source.options, random }),
  );
}

function edgesOf({ rows, columns, start, neighbour }: Instance): Table {
  const builder = new SparseBuilder();
  for (let row = 0; row < rows; row++) {
    for (let at = start[row]; at < start[row + 1]; at++) builder.add(row, neighbour[at] - rows, 1);
  }
  return builder.toTable({
    rowLabels: numberedLabels(rows),
    columnLabels: numberedLabels(columns),
  });
}

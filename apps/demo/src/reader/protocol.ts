import type { PlantedOptions, RandomGraphOptions } from "@bicluster/core";
import type { ReadOptions, TableReading } from "@bicluster/io";
import type { Preset } from "@bicluster/weights";

/** Where a table comes from. `name` heads the page and names the downloads. */
export type Source = { readonly name: string } & (
  | { readonly kind: "file"; readonly file: Blob; readonly others?: readonly File[] }
  | { readonly kind: "grid"; readonly cells: number[][] }
  | { readonly kind: "planted"; readonly options: PlantedOptions; readonly seed: number }
  | { readonly kind: "random"; readonly options: RandomGraphOptions; readonly seed: number }
);

export interface Loaded extends Pick<TableReading, "table" | "origin" | "warnings"> {
  readonly choices?: TableReading["choices"];
  /** What `auto` takes a file's data for. */
  readonly suggestion?: Pick<Preset, "name" | "reason">;
}

export interface Request {
  readonly source: Source;
  readonly options: ReadOptions;
}

export type Reply = { readonly loaded: Loaded } | { readonly problem: string };

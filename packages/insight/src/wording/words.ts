import type { Result } from "@bicluster/core";

/** What a field calls things. Each is a singular whose plural takes an s. */
export interface Words {
  readonly bicluster: string;
  readonly rows: string;
  readonly columns: string;
  /** A non-edge inside a bicluster, and an edge outside all. */
  readonly added: string;
  readonly removed: string;
}

const PLAIN: Words = {
  bicluster: "bicluster",
  rows: "row",
  columns: "column",
  added: "added pair",
  removed: "removed edge",
};

const SHOP_FLOOR: Words = {
  bicluster: "cell",
  rows: "machine",
  columns: "part",
  added: "void",
  removed: "exceptional element",
};

/** @internal */
export function wordsFor({ preset }: Pick<Result, "preset">): Words {
  return preset === "cells" ? SHOP_FLOOR : PLAIN;
}

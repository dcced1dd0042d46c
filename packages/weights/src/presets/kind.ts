import type { Table } from "@bicluster/core";
import { type Profile, profileOf } from "./profile.js";

/** What sort of data a table holds, judged from its values alone. */
export interface DataKind {
  readonly kind: "measurements" | "network" | "other";
  /** Completes "… because", and names no flag and no control. */
  readonly reason: string;
}

/** Plain editing finds blocks that are over half full, which takes a table about this full. */
const DENSE_MARKS = 0.4;
/** A table that is emptier than this lists links, whatever its values. */
const SPARSE = 0.25;
/** Read counts have many zeros too, but far more rows than columns, and than any web this full. */
const MANY_GENES = 500;

export function kindOf(table: Table): DataKind {
  return kindFrom(profileOf(table));
}

export function kindFrom(profile: Profile): DataKind {
  const { rows, columns, fill, least, signsOnly, marksPresence } = profile;
  const share = fill < 0.01 ? "under 1%" : `${Math.round(100 * fill)}%`;
  if (least < 0 && (signsOnly || fill < SPARSE)) {
    return { kind: "other", reason: "the values already speak for and against pairs" };
  }
  if (signsOnly && fill > DENSE_MARKS) {
    return { kind: "other", reason: `${share} of the pairs are marked, enough for plain editing` };
  }
  if (!marksPresence) {
    const reason =
      least < 0
        ? "the table is full of positive and negative numbers"
        : `${share} of the cells hold an amount, not just a mark`;
    return { kind: "measurements", reason };
  }
  if (!signsOnly && fill >= SPARSE && rows >= MANY_GENES && rows > columns) {
    return { kind: "measurements", reason: "the table is tall, and full of counts or levels" };
  }
  const links = signsOnly ? "are linked" : "have a value above 0";
  return { kind: "network", reason: `${share} of the pairs ${links}` };
}

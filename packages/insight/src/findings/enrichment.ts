import { ALONE, type Annotation } from "@bicluster/core";
import { grouped } from "@bicluster/weights";
import { groupSizes } from "../compare/agreement.js";
import type { SideName } from "../grouping.js";
import { termsOf } from "./annotations.js";
import type { Enrichment } from "./types.js";

const FALSE_DISCOVERY_RATE = 0.05;
/** A value such as "3" or "yes" means nothing without its annotation's name. */
const NEEDS_NAME = /^([\d.,+-]+|.|yes|no|true|false|none)$/i;

export interface Enriched extends Enrichment {
  readonly bicluster: number;
}

/** The members of one side among which a bicluster could have chosen, and what it chose. */
export interface Population {
  readonly side: SideName;
  readonly members: readonly number[];
  readonly bicluster: Int32Array;
}

/**
 * The values that biclusters are rich in: those that pass Benjamini and Hochberg's correction for
 * all pairs of a bicluster and a value, and those whose members are exactly a bicluster's, which
 * with three samples against three no test could pass.
 */
export function enrichments(population: Population, { name, values }: Annotation): Enriched[] {
  const { side, members, bicluster: biclusterOf } = population;
  const holders = new Map<string, number[]>();
  for (const member of members) {
    for (const term of termsOf(values[member])) {
      if (!holders.has(term)) holders.set(term, []);
      holders.get(term)?.push(biclusterOf[member]);
    }
  }
  const sizes = groupSizes(biclusterOf);
  const tail = hypergeometricTail(members.length);
  const candidates: Enriched[] = [];
  for (const [value, places] of holders) {
    const counts = new Map<number, number>();
    for (const place of places) counts.set(place, (counts.get(place) ?? 0) + 1);
    for (const [bicluster, count] of counts) {
      const [size, total] = [sizes[bicluster], places.length];
      if (bicluster === ALONE || count < 2 || count * members.length <= size * total) continue;
      const what = NEEDS_NAME.test(value) ? `have ${name} ${value}` : `are ${value}`;
      const text = `${grouped(count)} of ${grouped(size)} ${what}`;
      const p = tail(count, size, total);
      const found = { side, annotation: name, value, count, members: size, total, p, text };
      candidates.push({ ...found, bicluster });
    }
  }

  candidates.sort((one, other) => one.p - other.p);
  const step = FALSE_DISCOVERY_RATE / (holders.size * sizes.length);
  const passing = candidates.reduce((last, { p }, at) => (p <= step * (at + 1) ? at + 1 : last), 0);
  return candidates.filter(
    ({ count, members: size, total }, at) => at < passing || (count === size && count === total),
  );
}

/** The chance that `drawn` of `population` hold at least `count` of the `marked`. */
function hypergeometricTail(
  population: number,
): (count: number, drawn: number, marked: number) => number {
  const logFactorial = new Float64Array(population + 1);
  for (let n = 2; n <= population; n++) logFactorial[n] = logFactorial[n - 1] + Math.log(n);
  const logChoose = (n: number, k: number): number =>
    logFactorial[n] - logFactorial[k] - logFactorial[n - k];
  return (count, drawn, marked) => {
    let chance = 0;
    for (let hits = count; hits <= Math.min(drawn, marked); hits++) {
      const ways = logChoose(marked, hits) + logChoose(population - marked, drawn - hits);
      chance += Math.exp(ways - logChoose(population, drawn));
    }
    return Math.min(1, chance);
  };
}

import type { Meter } from "@bicluster/core";
import { SubsetValuer, type Terms } from "../subset-valuer.js";
import type { Web } from "./web.js";

export function webValuer(web: Web, terms: Terms): SubsetValuer {
  const { size, drag, start, lane, bonus } = web;
  return new SubsetValuer(web, terms, (members, gains, meter: Meter) => {
    let mass = 0;
    for (const v of members) {
      mass += size[v];
      for (let at = start[v]; at < start[v + 1]; at++) gains[lane[at]] += bonus[at];
      meter.spend(start[v + 1] - start[v]);
    }
    for (let k = 0; k < gains.length; k++) gains[k] -= drag[k] * mass;
  });
}

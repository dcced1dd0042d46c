import { ALONE, type Meter } from "@bicluster/core";
import type { SplitRules } from "./side-rules.js";
import { type Placement, transport } from "./transport.js";

/** The narrow side, fully placed. `weights` has a line for each of its vertices. */
export interface NarrowBlocks {
  readonly weights: Float64Array;
  readonly labels: Int32Array;
  readonly blocks: number;
}

/** A wide vertex, and a place that it may not take. */
type Ban = readonly [vertex: number, place: number];

/**
 * The best blocks for the wide side under the rules, where the place `blocks` is standing alone.
 * Size limits make it a transportation problem. Where its solution breaks a list, the search
 * branches. Gives nothing if no placement gains more than `floor`.
 */
export function placeWide(
  rules: SplitRules,
  narrow: NarrowBlocks,
  floor: number,
  meter: Meter,
): Placement | undefined {
  const { blocks } = narrow;
  const places = blocks + 1;
  const gains = gainsOf(rules, narrow);
  meter.spend(500 + 2 * narrow.weights.length);
  const least = [...Array(blocks).fill(rules.wide.least), 0];
  const most = [...Array(blocks).fill(rules.wide.most), Infinity];
  let best: Placement | undefined;

  function search(): void {
    const found = transport({ gains, least, most }, best?.gain ?? floor, meter);
    if (!found) return;
    const branches = waysOut(rules, found.placeOf, blocks);
    if (branches.length === 0) best = found;
    for (const bans of branches) {
      const cells = bans.map(([vertex, place]) => vertex * places + place);
      const kept = cells.map((cell) => gains[cell]);
      for (const cell of cells) gains[cell] = -Infinity;
      search();
      cells.forEach((cell, at) => {
        gains[cell] = kept[at];
      });
    }
  }

  search();
  return best;
}

/** With `-Infinity` wherever the narrow side's places, or a rule of its own, bar a vertex. */
function gainsOf(
  { narrow, wide }: SplitRules,
  { weights, labels, blocks }: NarrowBlocks,
): Float64Array {
  const { count } = wide.side;
  const places = blocks + 1;
  const gains = new Float64Array(count * places);
  labels.forEach((block, member) => {
    if (block === ALONE) return;
    for (let v = 0; v < count; v++) gains[v * places + block] += weights[member * count + v];
  });
  for (let v = 0; v < count; v++) if (wide.required[v]) gains[v * places + blocks] = -Infinity;
  narrow.together.forEach(([member], list) => {
    if (member === undefined) return;
    for (const v of wide.together[list]) {
      for (let place = 0; place < blocks; place++)
        if (place !== labels[member]) gains[v * places + place] = -Infinity;
    }
  });
  narrow.apart.forEach((members, list) => {
    for (const member of members) {
      if (labels[member] === ALONE) continue;
      for (const v of wide.apart[list]) gains[v * places + labels[member]] = -Infinity;
    }
  });
  return gains;
}

/** For the first list that is broken: sets of bans, one of which every valid placement obeys. */
function waysOut({ wide }: SplitRules, placeOf: Int32Array, blocks: number): Ban[][] {
  for (const members of wide.together) {
    if (members.every((v) => placeOf[v] === placeOf[members[0]])) continue;
    const all = Array.from({ length: blocks }, (_, block) => block);
    return all.map((home) =>
      all.filter((block) => block !== home).flatMap((block) => members.map((v): Ban => [v, block])),
    );
  }
  for (const members of wide.apart) {
    for (const u of members) {
      const block = placeOf[u];
      const rivals = members.filter((v) => v !== u && placeOf[v] === block);
      if (block < blocks && rivals.length > 0)
        return [[[u, block]], rivals.map((v): Ban => [v, block])];
    }
  }
  return [];
}

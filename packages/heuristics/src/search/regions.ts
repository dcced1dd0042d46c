import {
  type Instance,
  type Meter,
  type Partition,
  type Random,
  subinstances,
} from "@bicluster/core";
import { regionWork } from "../work.js";
import type { Schedule } from "./annealer.js";
import { BlockLists } from "./block-lists.js";
import type { Context } from "./context.js";
import { recombine } from "./recombine.js";
import { RefitAnnealer } from "./refit-annealer.js";

const REGION_SIZE = 80;
const MOST_CELLS = 250_000;
/** Seeds walk through the rows in steps of up to this, so that all get their turn. */
const SEED_STRIDE = 16;
const SCHEDULE: Schedule = { hot: 0.4, cold: 0.15, sweeps: 10, blocks: 0 };

/**
 * Large neighbourhood search for networks: cuts out a few adjacent biclusters and anneals them
 * with re-fitting. No pair that leaves a region changes its cost, so the region's gain is real.
 */
export function improveRegions(context: Context, work: number): Partition {
  const { instance, shape, monitor: meter, random } = context;
  const blocks = new BlockLists(meter.partition);
  const cut = subinstances(instance);
  const grow = regionGrower(instance, blocks, meter, random);
  const end = meter.work + work;
  const position = new Int32Array(blocks.label.length);
  for (
    let seed = random.below(instance.rows);
    meter.work < end && !meter.spend(regionWork.seed);
  ) {
    seed = (seed + 1 + random.below(SEED_STRIDE)) % instance.rows;
    const vertices = grow(seed, REGION_SIZE * (0.5 + random.float()));
    if (!vertices) continue;
    const piece = cut(vertices);
    if (piece.rows * piece.columns > MOST_CELLS) continue;
    vertices.forEach((v, k) => {
      position[v] = k;
    });
    const before = vertices.map((v) => position[blocks.label[v]]);
    const annealer = new RefitAnnealer(piece, shape.typicalWeight, meter, random);
    const after = annealer.anneal(before, SCHEDULE);
    annealer.release();
    blocks.assign(vertices, recombine(piece, before, after).child);
    meter.spend(regionWork.replace(vertices.length));
  }
  return blocks.label;
}

type Grow = (seed: number, wanted: number) => Int32Array | undefined;

/** Adds whole blocks along random removed edges. Gives nothing if the seed's block has none. */
function regionGrower(instance: Instance, blocks: BlockLists, meter: Meter, random: Random): Grow {
  const { start: offset, neighbour, weight } = instance;
  const { label, next } = blocks;
  const inside = new Uint8Array(label.length);
  const members = new Int32Array(label.length);
  const frontier: number[] = [];
  return (seed, wanted) => {
    let count = 0;
    let taken = 0;
    frontier.length = 0;
    frontier.push(label[seed]);
    while (frontier.length > 0 && (count < wanted || taken < 2)) {
      const pick = random.below(frontier.length);
      const block = frontier[pick];
      frontier[pick] = frontier[frontier.length - 1];
      frontier.pop();
      if (inside[block]) continue;
      inside[block] = 1;
      taken++;
      let v = block;
      do {
        members[count++] = v;
        for (let at = offset[v]; at < offset[v + 1]; at++) {
          if (weight[at] > 0 && !inside[label[neighbour[at]]]) frontier.push(label[neighbour[at]]);
        }
        meter.spend(regionWork.grow(offset[v + 1] - offset[v]));
        v = next[v];
      } while (v !== block);
    }
    for (let k = 0; k < count; k++) inside[members[k]] = 0;
    return taken > 1 ? members.slice(0, count).sort() : undefined;
  };
}

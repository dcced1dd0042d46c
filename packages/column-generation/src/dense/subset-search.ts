import type { Meter } from "@bicluster/core";
import {
  allocate,
  HEADER_LANES,
  MASK_HIGH,
  MASK_LOW,
  PAID,
  plainKernel,
  type SubsetKernel,
  VALUE,
} from "./subset-kernel.js";

/**
 * The narrow vertices in the order of branching, with a bound for each depth. Plain data.
 *
 * Since max(0, a + b) ≤ max(0, a + c) + max(0, b − c), the vertices from depth d on can add no
 * more to any subset than lifting its lanes by `lift[d]` does, plus `extra[d]`: the best value
 * that those vertices reach alone when the lifts are their duals.
 */
export interface SearchPlan {
  readonly lanes: number;
  /** The vertex at each depth, which is also its bit in a mask. */
  readonly order: Int32Array;
  readonly weight: Int16Array;
  readonly price: Int32Array;
  /** Two words for each vertex: the mask of those that it may not join. */
  readonly clashes: Int32Array;
  /** No subset may have more members. */
  readonly mostMembers: number;
  /** A line for each depth, and a line of zeros for the leaves. */
  readonly lift: Int16Array;
  /** `NO_BOUND` where nothing is known. */
  readonly extra: Int32Array;
}

export const NO_BOUND: number = 2 ** 30;

/** Receives a subset whose value exceeds the floor, and returns the floor from now on. */
export type Leaf = (low: number, high: number, value: number) => number;

export interface SearchRange {
  /** Only the vertices from this depth on take part. */
  readonly from: number;
  /** The first `fixed` of them are in or out by the bits of `choices`. */
  readonly fixed?: number;
  readonly choices?: number;
}

const BATCH_BYTES = 6000;

/** Depth-first search over subsets. Nodes move down in batches, so that the kernel never branches. */
export class SubsetSearch {
  readonly #plan: SearchPlan;
  readonly #meter: Meter;
  readonly #kernel: SubsetKernel;
  readonly #release: () => void;
  readonly #words: Int32Array;
  readonly #shorts: Int16Array;
  /** In bytes. */
  readonly #stride: number;
  readonly #stepsAt: number;
  readonly #levelsAt: number;
  readonly #batch: number;
  readonly #filled: Int32Array;

  constructor(plan: SearchPlan, meter: Meter) {
    const depths = plan.order.length + 1;
    const record = HEADER_LANES + plan.lanes;
    this.#batch = Math.max(4, Math.floor(BATCH_BYTES / (2 * record)));
    const { arrays, simd, release } = allocate({
      steps: [Int16Array, 2 * depths * record],
      levels: [Int16Array, depths * 3 * this.#batch * record],
    });
    const { buffer } = arrays.steps;
    this.#plan = plan;
    this.#meter = meter;
    this.#kernel = simd ?? plainKernel(buffer);
    this.#release = release;
    this.#words = new Int32Array(buffer);
    this.#shorts = new Int16Array(buffer);
    this.#stride = 2 * record;
    this.#stepsAt = arrays.steps.byteOffset;
    this.#levelsAt = arrays.levels.byteOffset;
    this.#filled = new Int32Array(depths);
    for (let depth = 0; depth < depths - 1; depth++) this.refresh(depth);
  }

  /** Takes in a change of the plan's lifts at `depth` or the next one. */
  refresh(depth: number): void {
    const { lanes, order, weight, price, lift } = this.#plan;
    const vertex = order[depth];
    const without = this.#stepsAt + 2 * depth * this.#stride;
    const within = without + this.#stride;
    this.#words[(within >> 2) + (vertex >> 5)] = 1 << vertex;
    this.#words[(within >> 2) + PAID] = price[vertex];
    for (let lane = 0; lane < lanes; lane++) {
      const change = lift[(depth + 1) * lanes + lane] - lift[depth * lanes + lane];
      this.#shorts[(without >> 1) + HEADER_LANES + lane] = change;
      this.#shorts[(within >> 1) + HEADER_LANES + lane] = change + weight[vertex * lanes + lane];
    }
  }

  /** Visits every subset above the floor, unless the meter stops it or `leaf` returns `NO_BOUND`. */
  run(wideDuals: Int16Array, range: SearchRange, firstFloor: number, leaf: Leaf): void {
    const { lanes, order, clashes, mostMembers, lift, extra } = this.#plan;
    const { from, fixed = 0, choices = 0 } = range;
    const [words, filled, stride, batch, meter] = [
      this.#words,
      this.#filled.fill(0),
      this.#stride,
      this.#batch,
      this.#meter,
    ];
    const level = (depth: number): number => this.#levelsAt + depth * 3 * batch * stride;
    const workPerRecord = 1 + lanes / 20;
    let floor = firstFloor;

    const drain = (depth: number): void => {
      const count = filled[depth];
      filled[depth] = 0;
      if (depth === order.length) {
        for (let at = level(depth) >> 2, left = count; left > 0; left--, at += stride >> 2) {
          if (words[at + VALUE] > floor)
            floor = leaf(words[at + MASK_LOW], words[at + MASK_HIGH], words[at + VALUE]);
        }
        return;
      }
      for (let done = 0; done < count && floor < NO_BOUND && !meter.stoppedBy; done += batch) {
        const size = Math.min(batch, count - done);
        for (let taken = 0; taken < 2; taken++) {
          if (depth - from < fixed && ((choices >> (depth - from)) & 1) !== taken) continue;
          filled[depth + 1] += this.#kernel.expand(
            level(depth) + done * stride,
            size,
            level(depth + 1) + filled[depth + 1] * stride,
            this.#stepsAt + (2 * depth + taken) * stride,
            floor - extra[depth + 1],
            taken * clashes[2 * order[depth]],
            taken * clashes[2 * order[depth] + 1],
            mostMembers - taken,
            2 * lanes,
          );
        }
        meter.spend(40 + 2 * size * workPerRecord);
        if (filled[depth + 1] >= batch) drain(depth + 1);
      }
    };

    words.fill(0, level(from) >> 2, (level(from) >> 2) + 4);
    for (let lane = 0; lane < lanes; lane++) {
      this.#shorts[(level(from) >> 1) + HEADER_LANES + lane] =
        lift[from * lanes + lane] - wideDuals[lane];
    }
    filled[from] = 1;
    for (let depth = from; depth <= order.length; depth++) drain(depth);
  }

  release(): void {
    this.#release();
  }
}

import {
  ALONE,
  type Instance,
  type Meter,
  narrowAndWide,
  type Partition,
  type Random,
  shuffle,
} from "@bicluster/core";
import { type Network, Router } from "./router.js";

const FIRST_STEP = 0.7;
/** The mean flow spans about one part in this many of the passes so far. */
const RECENCY = 3;
/** Where paths are long, scaling all flow down costs less than paying for each overflow. */
const SCALES = [1, 0.998, 0.99, 0.97, 0.93, 0.85, 0.7, 0.5, 0.25];
const WORK_PER_EDGE = 12;
/** Rounding errs by far less than this share of the flow and the loads. */
const RELATIVE_ERROR = 1e-15;

/** What branching has decided about some edges, and how long the others seem to be. */
export interface Lengths {
  readonly cut: readonly number[];
  readonly kept: readonly number[];
  readonly length: Float64Array;
  /** The steps are as short as after this many passes. */
  readonly age: number;
}

/**
 * A non-edge whose ends a path of edges joins must be added, or an edge of the path removed. So a
 * flow between non-neighbours, within the prices of all pairs, is a lower bound. Edges that carry
 * too much grow longer and the others shorter, and the mean of the passes approaches the best flow.
 */
export class Packing {
  readonly meanLength: Float64Array;
  readonly #instance: Instance;
  readonly #network: Network;
  readonly #router: Router;
  readonly #sources: Int32Array;
  readonly #meanLoad: Float64Array;
  #meanFlow: number = 0;
  #removed: number = 0;
  #age: number = 0;
  #passes: number = 0;

  constructor(instance: Instance, network: Network) {
    const [side] = narrowAndWide(instance);
    this.#instance = instance;
    this.#network = network;
    this.#router = new Router(instance, network);
    this.#sources = Int32Array.from({ length: side.count }, (_, k) => side.first + k);
    this.#meanLoad = new Float64Array(network.weight.length);
    this.meanLength = new Float64Array(network.weight.length);
  }

  /** A cut edge is paid for and carries nothing. A kept one carries anything. */
  restart({ cut, kept, length, age }: Lengths): void {
    const router = this.#router;
    const { weight } = this.#network;
    router.length.set(length);
    router.capacity.set(weight);
    for (const edge of cut) router.length[edge] = Infinity;
    for (const edge of kept) [router.length[edge], router.capacity[edge]] = [0, Infinity];
    this.#removed = cut.reduce((sum, edge) => sum + weight[edge], 0);
    this.#age = age;
    this.#passes = 0;
  }

  /** Routes from every source once, or until `meter` stops it, and returns a bound. */
  pass(meter: Meter, random: Random): number {
    const router = this.#router;
    const { length, load } = router;
    const { meanLength } = this;
    const meanLoad = this.#meanLoad;
    const sources = shuffle(this.#sources, random);
    const step = FIRST_STEP / Math.sqrt(this.#age + ++this.#passes);
    load.fill(0);
    let flow = 0;
    for (let k = 0; k < sources.length; k++) {
      flow += router.route(sources[k], (step * k) / sources.length, step);
      if (meter.spend(router.work)) break;
    }
    const share = this.#passes === 1 ? 1 : Math.min(1, RECENCY / (this.#passes + RECENCY - 2));
    this.#meanFlow = (1 - share) * this.#meanFlow + share * flow;
    for (let edge = 0; edge < load.length; edge++) {
      length[edge] = Math.max(0, length[edge] - step);
      meanLoad[edge] = (1 - share) * meanLoad[edge] + share * load[edge];
      meanLength[edge] = (1 - share) * meanLength[edge] + share * Math.min(1, length[edge]);
    }
    meter.spend(WORK_PER_EDGE * load.length);
    return this.#bound();
  }

  /** The biclusters that the short edges hold together. */
  partition(): Partition {
    const { start, head, edge } = this.#network;
    const partition = new Int32Array(this.#instance.size.length).fill(ALONE);
    for (let first = 0; first < partition.length; first++) {
      if (partition[first] !== ALONE) continue;
      partition[first] = first;
      const block = [first];
      for (const v of block) {
        for (let arc = start[v]; arc < start[v + 1]; arc++) {
          if (this.meanLength[edge[arc]] >= 0.5 || partition[head[arc]] !== ALONE) continue;
          partition[head[arc]] = first;
          block.push(head[arc]);
        }
      }
    }
    return partition;
  }

  #bound(): number {
    const { capacity } = this.#router;
    const meanLoad = this.#meanLoad;
    let best = 0;
    for (const scale of SCALES) {
      let value = scale * this.#meanFlow;
      if (value <= best) break;
      for (let edge = 0; edge < meanLoad.length; edge++)
        value -= Math.max(0, scale * meanLoad[edge] - capacity[edge]);
      if (value > best) best = value;
    }
    const magnitude = meanLoad.reduce((sum, load) => sum + load, this.#meanFlow + this.#removed);
    const terms = this.#instance.size.length + meanLoad.length + this.#passes;
    return this.#removed + best - RELATIVE_ERROR * terms * magnitude;
  }
}

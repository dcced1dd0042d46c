import type { Meter, Partition, Random } from "@bicluster/core";
import { singletons, visitingOrder } from "../network/grouping.js";
import { Mover } from "../network/mover.js";
import { cycle, DESCENT, MERGING } from "../network/multilevel.js";
import { type Network, profitOf } from "../network/network.js";
import { networkWork } from "../work.js";
import { type Annealer, type Schedule, temperatureAt } from "./annealer.js";

/** From scratch, single nodes move at this temperature until a sweep leaves this share of blocks. */
const GROWING = { temperature: 0.25, untilShare: 0.99, mostSweeps: 120 };
/** A cycle heats each level for up to this many sweeps. */
const MOST_SWEEPS = 4;
/** Descents end a run while they gain: one for so many cycles, and any that fit this much work. */
const CYCLES_PER_DESCENT = 8;
const FREE_DESCENT_WORK = 2e7;
/** With this many pairs to a node, blocks grow by descent alone, and the last gains are in single nodes. */
const WELL_LINKED = 20;
const POLISH: Schedule = { hot: 0.25, cold: 0.05, sweeps: 10, blocks: 0 };

/** Anneals single nodes and whole groups of them in turn. A schedule's sweep is one cycle here. */
export class GroupAnnealer implements Annealer {
  readonly #network: Network;
  readonly #pairs: number;
  readonly #typicalWeight: number;
  readonly #meter: Meter;
  readonly #random: Random;

  constructor(network: Network, typicalWeight: number, meter: Meter, random: Random) {
    this.#network = network;
    this.#pairs = network.offset[network.count];
    this.#typicalWeight = typicalWeight;
    this.#meter = meter;
    this.#random = random;
  }

  anneal(start: Partition | undefined, schedule: Schedule): Partition {
    const [network, meter, random] = [this.#network, this.#meter, this.#random];
    const wellLinked = this.#pairs >= WELL_LINKED * network.count;
    let label =
      start ?? (wellLinked && schedule.sweeps === 0 ? singletons(network.count) : this.#grow());
    for (let done = 0; done < schedule.sweeps && !meter.stoppedBy; done++) {
      const temperature = temperatureAt(schedule, done) * this.#typicalWeight;
      const sweeps = 1 + random.below(MOST_SWEEPS);
      label = cycle(network, label, { temperature, sweeps }, meter, random);
    }
    const mover = new Mover(network, this.#descend(label, schedule.sweeps), meter, random);
    for (let sweep = 0; wellLinked && sweep < POLISH.sweeps; sweep++) {
      mover.sweep(temperatureAt(POLISH, sweep) * this.#typicalWeight);
    }
    mover.descend(visitingOrder(network.count, random));
    return mover.label;
  }

  release(): void {}

  /** Groups that are contracted before their blocks have grown join what does not belong together. */
  #grow(): Partition {
    const mover = new Mover(this.#network, undefined, this.#meter, this.#random);
    for (let sweep = 0; sweep < GROWING.mostSweeps; sweep++) {
      const before = mover.blockCount;
      mover.sweep(GROWING.temperature * this.#typicalWeight);
      if (mover.blockCount >= GROWING.untilShare * before) break;
    }
    return mover.label;
  }

  #descend(start: Partition, heatedCycles: number): Partition {
    const [network, meter] = [this.#network, this.#meter];
    const free = Math.floor(FREE_DESCENT_WORK / networkWork.cycle(network.count, this.#pairs));
    let left = Math.max(free, Math.ceil(heatedCycles / CYCLES_PER_DESCENT));
    // The first run on a large network is there to give an answer soon.
    if (left === 0) return cycle(network, start, MERGING, meter, this.#random);
    let label = start;
    for (let before = -Infinity; !meter.stoppedBy; left--) {
      label = cycle(network, label, DESCENT, meter, this.#random);
      if (left === 0) break;
      const profit = profitOf(network, label);
      if (meter.spend(networkWork.price(network)) || profit <= before) break;
      before = profit;
    }
    return label;
  }
}

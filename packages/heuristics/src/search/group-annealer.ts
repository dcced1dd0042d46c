import type { Meter, Partition, Random } from "@bicluster/core";
import { singletons, visitingOrder } from "../network/grouping.js";
import { Mover } from "../network/mover.js";
import { cycle, DESCENT } from "../network/multilevel.js";
import { type Network, profitOf } from "../network/network.js";
import { networkWork } from "../work.js";
import { type Annealer, type Schedule, temperatureAt } from "./annealer.js";

/** A run heats each level for up to this many sweeps a cycle. */
const MOST_SWEEPS = 4;
/** From scratch, single nodes move at this temperature until a sweep leaves this share of blocks. */
const GROWING = { temperature: 0.25, untilShare: 0.99, mostSweeps: 120 };
/** Descents end a run while they gain: one, and one more for so many cycles. */
const CYCLES_PER_DESCENT = 8;

/** Anneals single nodes and whole groups of them in turn. A schedule's sweep is one cycle here. */
export class GroupAnnealer implements Annealer {
  readonly #network: Network;
  readonly #typicalWeight: number;
  readonly #meter: Meter;
  readonly #random: Random;

  constructor(network: Network, typicalWeight: number, meter: Meter, random: Random) {
    this.#network = network;
    this.#typicalWeight = typicalWeight;
    this.#meter = meter;
    this.#random = random;
  }

  anneal(start: Partition | undefined, schedule: Schedule): Partition {
    const [network, meter, random] = [this.#network, this.#meter, this.#random];
    let label = start ?? this.#grow();
    for (let done = 0; done < schedule.sweeps && !meter.stoppedBy; done++) {
      const temperature = temperatureAt(schedule, done) * this.#typicalWeight;
      const sweeps = 1 + random.below(MOST_SWEEPS);
      label = cycle(network, label, { temperature, sweeps }, meter, random);
    }
    let before = -Infinity;
    for (let left = Math.ceil(schedule.sweeps / CYCLES_PER_DESCENT); !meter.stoppedBy; left--) {
      label = cycle(network, label, DESCENT, meter, random);
      if (left === 0) break;
      const profit = profitOf(network, label);
      if (meter.spend(networkWork.price(network)) || profit <= before) break;
      before = profit;
    }
    const mover = new Mover(network, label, meter, random);
    mover.descend(visitingOrder(network.count, random));
    return mover.label;
  }

  release(): void {}

  /** Groups that are contracted before their blocks have grown join what does not belong together. */
  #grow(): Partition {
    const network = this.#network;
    const mover = new Mover(network, singletons(network.count), this.#meter, this.#random);
    for (let sweep = 0; sweep < GROWING.mostSweeps; sweep++) {
      const before = mover.blockCount;
      mover.sweep(GROWING.temperature * this.#typicalWeight);
      if (mover.blockCount >= GROWING.untilShare * before) break;
    }
    return mover.label;
  }
}

import type { Meter, Partition, Random } from "@bicluster/core";
import { singletons } from "../network/grouping.js";
import { cycle, DESCENT } from "../network/multilevel.js";
import { type Network, profitOf } from "../network/network.js";
import { networkWork } from "../work.js";
import { type Annealer, type Schedule, temperatureAt } from "./annealer.js";

/** A run heats each level for up to this many sweeps a cycle. */
const MOST_SWEEPS = 4;
/** Descents end the run while they gain: at least this many, and more after a long run. */
const LEAST_DESCENTS = 2;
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
    let label = start ?? singletons(network.count);
    for (let done = 0; done < schedule.sweeps && !meter.stoppedBy; done++) {
      const temperature = temperatureAt(schedule, done) * this.#typicalWeight;
      const sweeps = 1 + random.below(MOST_SWEEPS);
      label = cycle(network, label, { temperature, sweeps }, meter, random);
    }
    let descents = LEAST_DESCENTS + Math.floor(schedule.sweeps / CYCLES_PER_DESCENT);
    for (let before = -Infinity; ; ) {
      label = cycle(network, label, DESCENT, meter, random);
      if (--descents === 0) return label;
      const profit = profitOf(network, label);
      if (meter.spend(networkWork.price(network)) || profit <= before) return label;
      before = profit;
    }
  }

  release(): void {}
}

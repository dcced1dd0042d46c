import type { Meter, Partition, Random } from "@bicluster/core";
import { Mover } from "../network/mover.js";
import type { Network } from "../network/network.js";
import { type Annealer, type Schedule, temperatureAt } from "./annealer.js";

const QUENCH_SWEEPS = 4;
/** At zero, this much noise still breaks ties at random. */
const TIE_BREAKING = 1e-9;

/** Heat-bath annealing of single vertices on the adjacency lists, in the true weights. */
export class SparseAnnealer implements Annealer {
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

  /** Returns the last state: in a large network, no earlier one is better everywhere. */
  anneal(start: Partition | undefined, schedule: Schedule): Partition {
    const mover = new Mover(this.#network, start, this.#meter, this.#random);
    for (
      let sweep = 0;
      sweep < schedule.sweeps + QUENCH_SWEEPS && !this.#meter.stoppedBy;
      sweep++
    ) {
      mover.sweep(Math.max(temperatureAt(schedule, sweep), TIE_BREAKING) * this.#typicalWeight);
    }
    return mover.label;
  }

  release(): void {}
}

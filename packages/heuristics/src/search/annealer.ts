import type { Partition } from "@bicluster/core";

/** A geometric fall in temperature, measured in typical weights. */
export interface Schedule {
  readonly hot: number;
  readonly cold: number;
  readonly sweeps: number;
  /** How many blocks to offer, for an annealer that pays for each. */
  readonly blocks: number;
}

/** One way to anneal an instance. Each suits some shapes, and the search mixes them. */
export interface Annealer {
  /** Returns the best partition met on the way from `start` or from scratch, also when stopped. */
  anneal(start: Partition | undefined, schedule: Schedule): Partition;
  release(): void;
}

export function temperatureAt({ hot, cold, sweeps }: Schedule, sweep: number): number {
  return sweep < sweeps ? hot * (cold / hot) ** (sweep / sweeps) : 0;
}

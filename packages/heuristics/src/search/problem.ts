import type { Instance } from "@bicluster/core";
import { type Network, networkOf } from "../network/network.js";
import { type Shape, shapeOf } from "./shape.js";

/** An instance with what the search's tools share. */
export interface Problem {
  readonly instance: Instance;
  readonly shape: Shape;
  /** The tables offer no more blocks than this. */
  readonly mostBlocks: number;
  /** Built at the first call, since the tables do without it. */
  network(): Network;
}

export function problemOf(instance: Instance, maxBiclusters: number = Infinity): Problem {
  let network: Network | undefined;
  return {
    instance,
    shape: shapeOf(instance),
    mostBlocks: Math.min(instance.rows, instance.columns, maxBiclusters),
    network(): Network {
      network ??= networkOf(instance);
      return network;
    },
  };
}

import { type Instance, Meter, type Task } from "@bicluster/core";
import { groupInstances } from "../group-instance.js";
import { descend } from "./descent.js";

interface GroupInput {
  readonly instance: Instance;
  readonly group: Int32Array;
  /** Where a good solution has each of the group. */
  readonly blocks?: Int32Array;
  /** About what the group's optimum costs. */
  readonly estimate: number;
  /** A bound above this ends the descent. */
  readonly enough: number;
}

/** @internal A lower bound on the optimum of one group against the whole other side. */
export const semidefiniteTask: Task<GroupInput, number> = {
  name: "bound-semidefinite",
  run({ instance, group, blocks = new Int32Array(0), estimate, enough }, { stop }): number {
    const meter = new Meter(stop);
    if (meter.shouldStop()) return 0;
    let bound = 0;
    for (bound of descend(groupInstances(instance)(group), blocks, estimate, meter)) {
      if (bound > enough) break;
    }
    meter.shouldStop();
    return bound;
  },
};

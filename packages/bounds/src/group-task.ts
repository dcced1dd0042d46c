import { ALONE, type Instance, Meter, type Partition, type Task } from "@bicluster/core";
import { RefitTable } from "@bicluster/core/kernels";
import { groupInstances } from "./group-instance.js";
import { russianDoll } from "./russian-doll.js";

interface GroupsInput {
  readonly instance: Instance;
  readonly groups: readonly Int32Array[];
  readonly partition: Partition;
}

const WORK_PER_GROUP = 15_000;
const WORK_PER_PAIR = 12;
const WORK_PER_CELL = 20;

/** @internal Adds up lower bounds on some groups' optima: the optima themselves, unless it is stopped. */
export const groupsTask: Task<GroupsInput, number> = {
  name: "bound-groups",
  run({ instance, groups, partition }, { stop }): number {
    const meter = new Meter(stop);
    const cut = groupInstances(instance);
    let bound = 0;
    for (const group of groups) {
      if (meter.shouldStop()) break;
      const piece = cut(group);
      const pairs = group.reduce((sum, v) => sum + instance.start[v + 1] - instance.start[v], 0);
      meter.spend(
        WORK_PER_GROUP + WORK_PER_PAIR * pairs + WORK_PER_CELL * piece.rows * piece.columns,
      );
      const table = new RefitTable(piece, "rounded");
      const hint =
        table.narrow.first === 0
          ? group.map((v) => partition[v])
          : new Int32Array(table.narrow.count).fill(ALONE);
      bound += russianDoll(table, hint, meter).lowerBound;
      table.release();
    }
    meter.shouldStop();
    return bound;
  },
};

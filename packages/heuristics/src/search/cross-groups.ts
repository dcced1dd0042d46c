import type { Partition } from "@bicluster/core";
import { contract } from "../network/contract.js";
import { agreement, groupingOf, lift, project } from "../network/grouping.js";
import { cycle, DESCENT } from "../network/multilevel.js";
import { profitOf } from "../network/network.js";
import { networkWork } from "../work.js";
import { adopt } from "./adopt.js";
import type { Context } from "./context.js";
import { type Climate, drawSchedule } from "./draw-schedule.js";
import { GroupAnnealer } from "./group-annealer.js";
import type { Attempt, Tactic } from "./tactic.js";

/** Crossing takes about this share of the work that found the other parent. */
const SHARE = 0.25;

/** Follows each of the tactic's attempts by crossing its answer with the best solution. */
export function crossing(context: Context, tactic: Tactic, climate: Climate): Tactic {
  const { monitor } = context;
  function attempt(work: number): Attempt {
    const before = monitor.work;
    const found = tactic.attempt(work / (1 + SHARE));
    if (context.profit() > 0 && !monitor.stoppedBy) {
      adopt(context, crossGroups(context, climate, found.partition, monitor.work - before));
    }
    return found;
  }
  return { attempt, release: tactic.release };
}

/** Anneals again, with the groups that the best solution and `other` agree on as its nodes. */
function crossGroups(
  context: Context,
  climate: Climate,
  other: Partition,
  parentWork: number,
): Partition {
  const { shape, monitor, random } = context;
  const network = context.network();
  const parents = [monitor.partition, other].map((parent) => groupingOf(parent).groupOf);
  const groups = agreement(parents[0], parents[1]);
  const coarse = contract(network, groups);
  monitor.spend(networkWork.contract(network.count, network.offset[network.count]));
  const [first, second] = parents.map((parent) => groupingOf(project(parent, groups)).groupOf);
  const better = profitOf(coarse, first) > profitOf(coarse, second) ? first : second;

  const sweeps = Math.ceil(
    (SHARE * parentWork) / networkWork.cycle(coarse.count, coarse.offset[coarse.count]),
  );
  const schedule = { ...drawSchedule(context, climate, "best"), sweeps };
  const annealed = new GroupAnnealer(coarse, shape.typicalWeight, monitor, random).anneal(
    better,
    schedule,
  );
  const child =
    profitOf(coarse, annealed) >= profitOf(coarse, better)
      ? annealed
      : cycle(coarse, better, DESCENT, monitor, random);
  return cycle(network, lift(child, groups), DESCENT, monitor, random);
}

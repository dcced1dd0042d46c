// Beside a few heavy weights, ordinary ones vanish from the 16-bit tables and from the scale of
// temperatures. The other tactics settle the heavy pairs; this one then works on the rest.
import { costOf } from "@bicluster/core";
import { visitingOrder } from "../network/grouping.js";
import { Mover } from "../network/mover.js";
import { temperingWork } from "../work.js";
import type { Context } from "./context.js";
import { type HeavyPairs, keptBy } from "./heavy-pairs.js";
import { LARGEST_GAIN, LEAST_UNITS } from "./plans.js";
import { problemOf } from "./problem.js";
import { shapeOf } from "./shape.js";
import type { Attempt, Tactic } from "./tactic.js";

/** The heavy pairs of a vertex may together take up this many ordinary weights in the tables. */
const ROOM = LARGEST_GAIN / (2 * LEAST_UNITS);
/** One heavy pair weighs within this range of ordinary weights there. */
const HOLD = { least: 4, most: 100 };

/** `tacticFor` chooses how to search the tempered instance. */
export function temperedTactic(
  context: Context,
  heavy: HeavyPairs,
  tacticFor: (tempered: Context) => Tactic,
): Tactic {
  const { instance, monitor, random } = context;
  let inner: Tactic | undefined;
  let wereKept: boolean[] = [];

  const attempt = (work: number): Attempt => {
    const kept = keptBy(instance, heavy, monitor.partition);
    if (!inner || kept.some((value, k) => value !== wereKept[k])) {
      inner?.release();
      inner = tacticFor(temper(context, heavy, kept));
      wereKept = kept;
      monitor.spend(temperingWork(instance));
    }
    const { partition, from } = inner.attempt(work);
    const mover = new Mover(context.network(), partition, monitor, random);
    mover.descend(visitingOrder(partition.length, random));
    return { partition: mover.label, from };
  };
  return { attempt, release: () => inner?.release() };
}

/** Heavy pairs that are kept get a weight that holds them, and those that are edited become free. */
function temper(context: Context, heavy: HeavyPairs, kept: readonly boolean[]): Context {
  const { instance, mostBlocks, monitor } = context;
  const { places, ordinary, mostOfOneVertex } = heavy;
  const hold = ordinary * Math.min(HOLD.most, Math.max(HOLD.least, ROOM / mostOfOneVertex));
  const light = { ...instance, weight: instance.weight.slice() };
  const tempered = { ...instance, weight: instance.weight.slice() };
  places.forEach((at, k) => {
    const value = instance.weight[at];
    light.weight[at] = 0;
    tempered.weight[at] = kept[k] ? Math.sign(value) * Math.min(hold, Math.abs(value)) : 0;
  });
  const problem = problemOf(tempered, mostBlocks);
  const shape = { ...shapeOf(light), widestGain: problem.shape.widestGain };
  return {
    ...context,
    ...problem,
    shape,
    profit: () => shape.positive - costOf(light, monitor.partition),
  };
}

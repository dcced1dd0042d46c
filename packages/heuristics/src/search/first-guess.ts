import {
  allAlone,
  costOf,
  type Instance,
  type Meter,
  type Progress,
  type Random,
} from "@bicluster/core";
import { isPlain } from "@bicluster/core/kernels";
import {
  BEST_PROFIT,
  bestPartition,
  firstBlocks,
  lanesOf,
  noiseFactor,
  restart,
} from "./heat-bath.js";
import { plainBath } from "./plain-bath.js";
import { choosePlans } from "./plans.js";
import { shapeOf } from "./shape.js";
import { simdBath } from "./simd-bath.js";

type Guess = Pick<Progress, "partition" | "cost">;

const EDGE_UNITS = 64;
/** Up to this many vertices a side, any gain fits 16 bits and a guess takes about a millisecond. */
const LONGEST_SMALL_SIDE = 511;
/** Unless the short run is good enough, a long one follows: it is still quicker than reducing. */
const SHORT_RUN = 10;
const LONG_RUN = 60;
const QUENCH_SWEEPS = 2;
/** The temperature falls from 0.65 edges by two thirds, in the kernel's whole numbers. */
const HOT: number = noiseFactor(0.65 * EDGE_UNITS);
const FALL = Math.round((2 * HOT) / 3);

/**
 * A brief annealing, often within two percent of the best cost. In a fresh process, merely
 * compiling `search` takes longer than this does on a small instance. The cost may be
 * written to `meter` on the way, so that a target ends the guess.
 */
export function firstGuess(instance: Instance, meter: Meter, random: Random): Guess {
  const small = Math.max(instance.rows, instance.columns) <= LONGEST_SMALL_SIDE;
  return (small && instance.neighbour.length > 0 && isPlain(instance) ? guessSmall : guessByPlan)(
    instance,
    meter,
    random,
  );
}

/** Has nothing to choose, and the kernel's sums are the exact cost. */
function guessSmall(instance: Instance, meter: Meter, random: Random): Guess {
  const edges = instance.start[instance.rows];
  const lanes = lanesOf(instance);
  const bath = simdBath(instance, lanes, EDGE_UNITS) ?? plainBath(instance, lanes, EDGE_UNITS);
  const blocks = 1 + firstBlocks(instance, edges);
  const run = (sweeps: number): Guess => {
    restart(bath, blocks * lanes.stride);
    bath.sweep(sweeps, blocks, HOT, (FALL / sweeps) | 0, random.uint32());
    bath.sweep(QUENCH_SWEEPS, blocks, 0, 0, 0);
    meter.work += sweeps * (1000 + (lanes.rowLanes * lanes.columnLanes) / 4);
    const cost = edges - bath.counters[BEST_PROFIT] / EDGE_UNITS;
    return { partition: bestPartition(bath, instance, lanes.rowLanes), cost };
  };
  const short = run(SHORT_RUN);
  meter.cost = short.cost;
  const long = meter.shouldStop() ? short : run(LONG_RUN);
  bath.release();
  return long.cost < short.cost ? long : short;
}

function guessByPlan(instance: Instance, meter: Meter, random: Random): Guess {
  const shape = shapeOf(instance);
  if (shape.edges > 0 && !meter.shouldStop()) {
    const [plan] = choosePlans(instance, shape);
    const annealer = plan.create(meter, random);
    try {
      const partition = annealer.anneal(undefined, plan.first);
      const cost = costOf(instance, partition);
      if (cost < shape.positive) return { partition, cost };
    } finally {
      annealer.release();
    }
  }
  const partition = allAlone(instance);
  return { partition, cost: costOf(instance, partition) };
}

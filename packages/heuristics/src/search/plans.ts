import { vertexCount } from "@bicluster/core";
import { narrowRules, RuledRefitAnnealer } from "../rules/ruled-refit-annealer.js";
import { networkWork } from "../work.js";
import type { Annealer, Schedule } from "./annealer.js";
import type { Context } from "./context.js";
import { DenseAnnealer } from "./dense-annealer.js";
import type { Climate } from "./draw-schedule.js";
import { GroupAnnealer } from "./group-annealer.js";
import type { Problem } from "./problem.js";
import { RefitAnnealer } from "./refit-annealer.js";
import { isLoose, type Shape } from "./shape.js";
import { SparseAnnealer } from "./sparse-annealer.js";

/** How to use one annealer on one instance. */
export interface AnnealingPlan {
  /** Called at the first attempt, since tables are costly to fill. */
  create(): Annealer;
  readonly climate: Climate;
  /** For a first run, with no solution to go by. */
  readonly first: Schedule;
}

export const DENSE_CLIMATE: Climate = { movers: "all", heat: 0.33, lowestMelting: 0.4, cooling: 3 };
const REFIT_CLIMATE: Climate = { movers: "narrow", heat: 0.1, lowestMelting: 0.4, cooling: 3 };
/** Hubs earn most of a loose instance's profit, and the other vertices order far below the mean. */
const LOOSE_REFIT_CLIMATE: Climate = {
  movers: "narrow",
  heat: 0.05,
  lowestMelting: 0.3,
  cooling: 4,
};
export const SPARSE_CLIMATE: Climate = {
  movers: "all",
  heat: 0.25,
  lowestMelting: 0.4,
  cooling: 3,
};
export const GROUP_CLIMATE: Climate = {
  movers: "all",
  heat: 0.15,
  lowestMelting: 0.15,
  cooling: 6,
};

/** Weights of many magnitudes freeze one after another. */
export const HEAVY_CLIMATE: Climate = { movers: "all", heat: 0.5, lowestMelting: 0.4, cooling: 60 };

/** A first run on groups heats them for up to so many cycles, as far as this work allows. */
const FIRST_CYCLES = { most: 6, work: 8e6 };
/** Noise needs some steps within a typical weight; more than the most would gain nothing. */
export const LEAST_UNITS = 4;
const MOST_UNITS = 64;
export const LARGEST_GAIN = 32_767;

/** What a typical weight is in the dense tables, where every gain must fit 16 bits. */
export function unitsPerWeight({ typicalWeight, widestGain }: Shape): number {
  return Math.min(MOST_UNITS, Math.floor((LARGEST_GAIN * typicalWeight) / widestGain()));
}

/** How many blocks to offer at first: a fit to random data, which has the more, the sparser it is. */
export function firstBlocks({ instance, shape, mostBlocks }: Problem): number {
  const narrow = Math.min(instance.rows, instance.columns);
  const sparseness = Math.max(0, 0.4 - (0.9 * shape.edges) / shape.cells);
  return Math.min(mostBlocks, Math.ceil(5 + 1.3 * Math.sqrt(narrow) + narrow * sparseness));
}

export function densePlan(context: Context): AnnealingPlan {
  const { instance, shape, monitor, random } = context;
  return {
    create: () =>
      new DenseAnnealer(instance, shape.typicalWeight, unitsPerWeight(shape), monitor, random),
    climate: DENSE_CLIMATE,
    first: { hot: 0.6, cold: 0.25, sweeps: 12, blocks: firstBlocks(context) },
  };
}

export function refitPlan(context: Context): AnnealingPlan {
  const { instance, shape, mostBlocks, rules, monitor, random } = context;
  const blocks = Math.ceil(2 + Math.sqrt(Math.min(instance.rows, instance.columns)) / 2);
  return {
    create: () =>
      rules && narrowRules(instance, rules)
        ? new RuledRefitAnnealer(context, rules)
        : new RefitAnnealer(instance, shape.typicalWeight, monitor, random, mostBlocks),
    climate: isLoose(shape) ? LOOSE_REFIT_CLIMATE : REFIT_CLIMATE,
    first: { hot: 0.4, cold: 0.15, sweeps: 1, blocks: Math.min(mostBlocks, blocks) },
  };
}

export function sparsePlan({ network, shape, monitor, random }: Context): AnnealingPlan {
  return {
    create: () => new SparseAnnealer(network(), shape.typicalWeight, monitor, random),
    climate: SPARSE_CLIMATE,
    first: { hot: 0.4, cold: 0.15, sweeps: 3, blocks: 1 },
  };
}

export function groupPlan(context: Context, climate: Climate): AnnealingPlan {
  const { instance, network, shape, monitor, random } = context;
  const cycleWork = networkWork.cycle(vertexCount(instance), instance.neighbour.length);
  const affordable = Math.floor(FIRST_CYCLES.work / cycleWork);
  return {
    create: () => new GroupAnnealer(network(), shape.typicalWeight, monitor, random),
    climate,
    first: { hot: 0.16, cold: 0.04, sweeps: Math.min(FIRST_CYCLES.most, affordable), blocks: 1 },
  };
}

import { type Instance, type Meter, type Random, vertexCount } from "@bicluster/core";
import type { Annealer, Schedule } from "./annealer.js";
import { DenseAnnealer } from "./dense-annealer.js";
import { RefitAnnealer } from "./refit-annealer.js";
import { type Shape, TALL, tallness } from "./shape.js";
import { SparseAnnealer } from "./sparse-annealer.js";

/** How to use one annealer on one instance. */
export interface AnnealingPlan {
  /** Called at the first attempt, since tables are costly to fill. */
  create(meter: Meter, random: Random): Annealer;
  /** How many vertices share the profit, which sets the scale of temperatures. */
  readonly movers: number;
  /** The starting temperature over a mover's mean profit, at which order sets in. */
  readonly heat: number;
  /** For a first run, with no solution to go by. */
  readonly first: Schedule;
}

/** Dense tables pay while they are small, or no more than this many cells stand for an edge. */
const CELLS_PER_EDGE = 40;
const SMALL_TABLE = 20_000;
/** A sweep with re-fitting costs the cells times the blocks, which grow with the narrow side. */
const WIDEST_REFIT = 1200;
/** From this many cells for an edge on, the lists compete with the tables. */
const THIN = 10;
/** Noise needs some steps within a typical weight; more than the most would gain nothing. */
const LEAST_UNITS = 4;
const MOST_UNITS = 64;
const LARGEST_GAIN = 32_767;

export function isTabular({ cells, edges }: Shape): boolean {
  return cells <= Math.max(SMALL_TABLE, CELLS_PER_EDGE * edges);
}

/** The annealers that suit the instance's shape, the likeliest first. */
export function choosePlans(instance: Instance, shape: Shape): AnnealingPlan[] {
  if (!isTabular(shape)) return [sparsePlan(instance, shape)];
  const narrow = Math.min(instance.rows, instance.columns);
  const tall = tallness(instance) > TALL;
  const plans = unitsPerWeight(shape) >= LEAST_UNITS ? [densePlan(instance, shape)] : [];
  if (narrow <= WIDEST_REFIT || (plans.length === 0 && tall)) {
    plans.splice(tall ? 0 : 1, 0, refitPlan(instance, shape));
  }
  if (plans.length === 0 || shape.cells > THIN * shape.edges) {
    plans.push(sparsePlan(instance, shape));
  }
  return plans;
}

/** Every gain must fit 16 bits. */
function unitsPerWeight({ typicalWeight, widestGain }: Shape): number {
  return Math.min(MOST_UNITS, Math.floor((LARGEST_GAIN * typicalWeight) / widestGain));
}

/** How many blocks to offer when nothing is known: a fit to random data, which has the more, the sparser it is. */
function firstBlocks({ rows, columns }: Instance, edges: number): number {
  const narrow = Math.min(rows, columns);
  const sparseness = Math.max(0, 0.4 - (0.9 * edges) / (rows * columns));
  return Math.min(narrow, Math.ceil(5 + 1.3 * Math.sqrt(narrow) + narrow * sparseness));
}

function densePlan(instance: Instance, shape: Shape): AnnealingPlan {
  return {
    create: (meter, random) =>
      new DenseAnnealer(instance, shape.typicalWeight, unitsPerWeight(shape), meter, random),
    movers: vertexCount(instance),
    heat: 0.33,
    first: { hot: 0.6, cold: 0.25, sweeps: 12, blocks: firstBlocks(instance, shape.edges) },
  };
}

function refitPlan(instance: Instance, { typicalWeight }: Shape): AnnealingPlan {
  const narrow = Math.min(instance.rows, instance.columns);
  const blocks = Math.min(narrow, Math.ceil(2 + Math.sqrt(narrow) / 2));
  return {
    create: (meter, random) => new RefitAnnealer(instance, typicalWeight, meter, random),
    movers: narrow,
    heat: 0.1,
    first: { hot: 0.4, cold: 0.15, sweeps: 1, blocks },
  };
}

function sparsePlan(instance: Instance, { typicalWeight }: Shape): AnnealingPlan {
  return {
    create: (meter, random) => new SparseAnnealer(instance, typicalWeight, meter, random),
    movers: vertexCount(instance),
    heat: 0.25,
    first: { hot: 0.4, cold: 0.15, sweeps: 3, blocks: 1 },
  };
}

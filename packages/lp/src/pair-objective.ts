import { denseWeights, type Instance, type Monitor } from "@bicluster/core";

/**
 * The editing cost as `constant + Σ costs[pair] × x[pair]`, where x is 1 inside a bicluster and
 * `pair` is `row × columns + column`. It is counted in a `unit` that suits a solver's tolerances.
 */
export interface PairObjective {
  readonly costs: Float64Array;
  readonly constant: number;
  /** The instance's cost of one unit. */
  readonly unit: number;
}

/** Solvers' tolerances are absolute, about 1e-6. At this size they are far below one in a billion. */
const SCALED_COST = 2 ** 18;

/**
 * The objective for finding something cheaper than the monitor's solution, whose cost is positive.
 * No cheaper solution edits a pair that weighs more than that cost, so weights are capped there.
 * That lowers costs only, and every bound stays valid.
 */
export function pairObjective(instance: Instance, monitor: Monitor): PairObjective {
  const { precision } = monitor;
  const weights = denseWeights(instance);
  // Under rules there may be no solution yet, and none can cost more than all weights together.
  const cost = Math.min(
    monitor.cost,
    weights.reduce((sum, weight) => sum + Math.abs(weight), 0) || 1,
  );
  // Whole numbers let a MIP solver round its bounds up.
  const whole = precision.step * SCALED_COST >= cost;
  const unit = whole ? precision.step : cost / SCALED_COST;
  const costs = weights.map((weight) => {
    const scaled = -Math.max(-cost, Math.min(cost, weight)) / unit;
    return whole ? Math.round(scaled) : scaled;
  });
  return { costs, unit, constant: costs.reduce((sum, value) => sum - Math.min(0, value), 0) };
}

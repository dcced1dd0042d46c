// Grouping efficacy by Dinkelbach's method: "On nonlinear fractional programming" (1967).
import {
  allAlone,
  anyOf,
  brokenRule,
  countEdits,
  edgeCount,
  type Instance,
  Meter,
  type Partition,
  type Progress,
} from "@bicluster/core";
import { commonDivisor } from "@bicluster/core/internal";
import { share } from "../budget.js";
import type { Method, MethodOptions } from "../method.js";
import type { Optimise, Standing } from "./objective.js";

/** A warm-up round may take this share of a limit. */
const WARM_UP_SHARE = 0.04;
const WARM_UP_WORK_PER_PAIR = 50_000;
const MOST_WARM_UP_WORK = 3e8;
/** Without a warm-up, a method that uses all its time must leave some for later rounds. */
const UNAIDED_SHARE = 1 / 3;

/** A partition with its efficacy as the fraction `inside / total`. */
interface Plan {
  readonly partition: Partition;
  readonly cost: number;
  readonly inside: number;
  readonly total: number;
}

/**
 * With the best efficacy so far at inside / total, let edges weigh `total` and non-edges
 * `−inside`. A partition then has a higher efficacy exactly when it costs less than the best does,
 * so each round either finds one or proves that there is none.
 */
export const maximiseEfficacy: Optimise = async (instance, method, options) => {
  const { rules, start, onProgress, warmUp } = options;
  const meter = new Meter(anyOf(options.stop));
  const edges = edgeCount(instance);
  /** Undefined until a partition keeps the rules. */
  let best: Plan | undefined;
  let efficacyBound = 1;
  let impossible = false;
  let guessed = false;
  const proven = (): boolean => impossible || efficacyBound <= efficacyOf(best);
  const standing = (plan: Plan | undefined): Standing => {
    const { seconds, work, nodes } = meter;
    const { partition = allAlone(instance), cost = Infinity } = plan ?? {};
    return {
      seconds,
      work,
      nodes,
      cost,
      lowerBound: impossible ? Infinity : 0,
      partition,
      efficacy: efficacyOf(plan),
      efficacyBound,
    };
  };

  function planOf(partition: Partition): Plan {
    const { cost, added, removed } = countEdits(instance, partition);
    const [inside, total] = edges === 0 ? [1, 1] : [edges - removed, edges + added];
    return { partition, cost, inside, total };
  }

  function offer(partition: Partition): void {
    const plan = planOf(partition);
    if (best && plan.inside * best.total < best.inside * plan.total) return;
    if (brokenRule(instance, partition, rules)) return;
    best = plan;
    meter.cost = plan.cost;
  }

  /** Returns whether another round could add anything. */
  async function round(run: Method, stop: MethodOptions["stop"]): Promise<boolean> {
    const before = efficacyOf(best);
    // With nothing found yet, any ratio is a valid start, and a half is nearer than zero.
    const guesses = !best || (best.inside === 0 && !guessed);
    const [numerator, denominator] = best && !guesses ? lowestTerms(best) : [1, 2];
    guessed = true;
    let shown = before;
    // The state itself changes only with the round's result, which no timing can affect.
    const show = ({ partition, cost }: Progress): void => {
      const plan = planOf(partition);
      if (cost === Infinity || efficacyOf(plan) < shown) return;
      shown = efficacyOf(plan);
      onProgress?.(standing(plan));
    };
    // A start that breaks the rules is not the best, but the method may mend it.
    const latest = start && !best?.inside ? start : best?.partition;
    const solution = await run(reweigh(instance, denominator, numerator), {
      ...options,
      // Under rules a first partition is hard to come by, so each round begins from the last.
      start: rules || start ? latest : undefined,
      stop,
      onProgress: onProgress && show,
    });
    impossible = solution.lowerBound === Infinity;
    if (solution.cost < Infinity) offer(solution.partition);
    if (edges > 0) {
      const slack = Math.max(0, (denominator - numerator) * edges - solution.lowerBound);
      const bound = (numerator + slack / edges) / denominator;
      efficacyBound = Math.min(
        efficacyBound,
        slack === 0 ? bound : bound * (1 + 4 * Number.EPSILON),
      );
    }
    if (best && efficacyOf(best) >= shown) onProgress?.(standing(best));
    return efficacyOf(best) > before || (guesses && best !== undefined);
  }

  offer(allAlone(instance));
  if (start) offer(start);
  if (start && best) onProgress?.(standing(best));
  const going = (): boolean => !proven() && !meter.shouldStop();
  const pairs = Math.max(instance.neighbour.length, rules ? instance.size.length : 0);
  const warmUpWork = Math.min(MOST_WARM_UP_WORK, WARM_UP_WORK_PER_PAIR * pairs);
  let rising = true;
  while (warmUp && rising && going()) {
    rising = await round(warmUp, share(meter, WARM_UP_SHARE, warmUpWork));
  }
  rising = true;
  while (rising && going()) rising = await round(method, share(meter, warmUp ? 1 : UNAIDED_SHARE));
  meter.shouldStop();
  return { ...standing(best), stoppedBy: proven() ? "proof" : (meter.stoppedBy ?? "done") };
};

function efficacyOf(plan: Plan | undefined): number {
  return plan ? plan.inside / plan.total : -Infinity;
}

function reweigh(instance: Instance, edgeWeight: number, nonEdgeCost: number): Instance {
  return {
    ...instance,
    weight: instance.weight.map((value) => (value > 0 ? edgeWeight : value < 0 ? -nonEdgeCost : 0)),
    size: new Int32Array(instance.size.length).fill(1),
    absentCost: instance.absentCost > 0 ? nonEdgeCost : 0,
  };
}

function lowestTerms({ inside, total }: Plan): [number, number] {
  const divisor = commonDivisor(total, inside);
  return [inside / divisor, total / divisor];
}

import { brokenRule, normalise, type Partition, type Rules } from "@bicluster/core";
import { biclusterCount, limitsOf, limitsOnlyCount } from "@bicluster/core/internal";
import type { Schedule } from "../search/annealer.js";
import type { Context } from "../search/context.js";
import { drawSchedule, SHARE_FROM_BEST } from "../search/draw-schedule.js";
import { DENSE_CLIMATE, firstBlocks, GROUP_CLIMATE, SPARSE_CLIMATE } from "../search/plans.js";
import { isLoose, isTabular, type Shape } from "../search/shape.js";
import type { Attempt, Tactic } from "../search/tactic.js";
import { type Movers, RuledAnnealer } from "./ruled-annealer.js";

/** A first run has this many sweeps, or for groups, cycles. */
const FIRST_SWEEPS: Readonly<Record<Movers, number>> = { vertices: 8, groups: 2 };
/** Settling takes about the work of this many more. */
const SETTLING_SWEEPS: Readonly<Record<Movers, number>> = { vertices: 6, groups: 2 };
/** Where a tactic's answers break the rules, mending them gets this share of its work. */
const MENDING_SHARE = 0.5;

/**
 * The tactics under rules: those that know only of a limit on the biclusters, each followed by
 * mending what it broke, and annealing under all the rules.
 */
export function ruledTactics(context: Context, rules: Rules, unruled: readonly Tactic[]): Tactic[] {
  const { instance, shape, monitor, random } = context;
  const anneal = ruledRuns(context, rules);
  const movers = moversFor(shape);

  function mended(tactic: Tactic): Tactic {
    let share = 0;
    function attempt(work: number): Attempt {
      const { partition, from } = tactic.attempt((1 - share) * work);
      share = brokenRule(instance, partition, rules) ? MENDING_SHARE : 0;
      return { partition: share > 0 ? anneal(partition, movers, share * work) : partition, from };
    }
    return { attempt, release: tactic.release };
  }

  function native(kind: Movers): Tactic {
    function attempt(work: number): Attempt {
      const from =
        context.profit() > -Infinity && random.float() < SHARE_FROM_BEST ? "best" : "scratch";
      return {
        partition: anneal(from === "best" ? monitor.partition : undefined, kind, work),
        from,
      };
    }
    return { attempt, release: () => {} };
  }

  if (limitsOnlyCount(rules) && isTabular(shape) && !isLoose(shape)) return unruled.map(mended);
  if (!isLoose(shape)) return [...unruled.map(mended), native("vertices")];
  const tactics = [...unruled.map(mended), native("groups")];
  // A few blocks are filled sooner than many are found and joined.
  return rules.maxBiclusters ? [native("vertices"), ...tactics] : [...tactics, native("vertices")];
}

/** Where `start` has biclusters but breaks a rule, offers partitions near it that keep them all. */
export function offerMended(context: Context, start: Partition): void {
  const { instance, shape, rules, monitor } = context;
  if (!rules || !brokenRule(instance, start, rules)) return;
  if (biclusterCount(normalise(instance, start)) === 0) return;
  // Without heat little else moves, but a bicluster that is too large may fall apart.
  const settled = ruledRuns(context, rules, { vertices: 0, groups: 0 })(start, "vertices", 0);
  monitor.offer(settled);
  if (!monitor.stoppedBy) monitor.offer(ruledRuns(context, rules)(start, moversFor(shape), 0));
}

function moversFor(shape: Shape): Movers {
  return isLoose(shape) ? "groups" : "vertices";
}

type RuledRuns = (start: Partition | undefined, movers: Movers, work: number) => Partition;

/** Draws a schedule for each run, and fits it to the work. */
function ruledRuns(
  context: Context,
  rules: Rules,
  firstSweeps: typeof FIRST_SWEEPS = FIRST_SWEEPS,
): RuledRuns {
  const { instance, shape, monitor, random } = context;
  const workPerSweep: Partial<Record<Movers, number>> = {};
  const { most: largest } = limitsOf(rules);
  /** Upper limits on size cut what would be one bicluster into this many. */
  const crowded = Math.ceil(Math.max(instance.rows / largest[0], instance.columns / largest[1]));
  let annealer: RuledAnnealer | undefined;

  function blocksFor(
    start: Partition | undefined,
    drawn: Schedule["blocks"],
    { fewest, most }: RuledAnnealer["range"],
  ): number {
    // Where runs have failed to keep the rules, the count of biclusters may be to blame.
    if (monitor.cost === Infinity && Object.keys(workPerSweep).length > 0) {
      return fewest + Math.floor((most - fewest + 1) * random.float() ** 2);
    }
    if (!isTabular(shape) && !isLoose(shape)) return most;
    return Math.max(drawn, crowded, start ? biclusterCount(normalise(instance, start)) : 0);
  }

  return (start, movers, work) => {
    annealer ??= new RuledAnnealer(context, rules);
    const climate =
      movers === "groups" ? GROUP_CLIMATE : isTabular(shape) ? DENSE_CLIMATE : SPARSE_CLIMATE;
    const drawn = drawSchedule(context, climate, start ? "best" : "scratch", firstBlocks(context));
    const known = workPerSweep[movers];
    const sweeps = known ? Math.ceil(work / known) : firstSweeps[movers];
    const blocks = blocksFor(start, drawn.blocks, annealer.range);
    const before = monitor.work;
    const partition = annealer.anneal(start, { ...drawn, sweeps, blocks }, movers);
    workPerSweep[movers] = (monitor.work - before) / (sweeps + SETTLING_SWEEPS[movers]);
    return partition;
  };
}

import { enumerate } from "@bicluster/bounds";
import {
  anyOf,
  createRandom,
  type Instance,
  isLimited,
  type Partition,
  type Solution,
  singleThread,
  type Task,
} from "@bicluster/core";
import { search, searchWork } from "@bicluster/heuristics";
import { assemble } from "./assemble.js";
import { type Assembly, pairsOf, totalPairs } from "./assembly.js";
import { share } from "./budget.js";
import type { Method, MethodOptions, StartedMethod } from "./method.js";
import { TRIVIAL_WIDTH } from "./small-parts.js";

/** How to treat one part within a budget. */
export interface PartPlan {
  readonly name: string;
  /** The work for all open parts together, where the caller sets no limit. */
  defaultWork(parts: readonly Instance[]): number;
  readonly run: StartedMethod;
}

interface PartInput {
  readonly instance: Instance;
  readonly start: Partition;
  readonly seed: number;
}

/** The first pass over several parts takes up to this share of a limit, and about this work. */
const FIRST_PASS_SHARE = 0.4;
const FIRST_PASS_WORK = 1e8;
const FIRST_PASS_WORK_PER_PAIR = 200;
/** No part gets more in it than this share of a whole search. */
const FIRST_PASS_OF_SEARCH = 0.25;
/** A part with this share of the pairs gets all threads; smaller ones run side by side. */
const LARGE_SHARE = 0.2;
/** Fewer small parts than this, or less work, are not worth starting threads for. */
const LEAST_PARALLEL_PARTS = 4;
const LEAST_PARALLEL_PAIRS = 4000;

export function partTask(
  plan: PartPlan,
  backend: MethodOptions["backend"],
): Task<PartInput, Solution> {
  return {
    name: plan.name,
    run: ({ instance, start, seed }, options) =>
      plan.run(instance, {
        ...options,
        start,
        backend,
        random: createRandom(seed),
        workers: singleThread,
      }),
  };
}

/** Reduces, splits, and shares the budget among the parts by their size. */
export function byParts(plan: PartPlan): Method {
  return (instance, options) => {
    let ownLimit = Infinity;
    const stop = anyOf(options.stop, ({ work }) => (work >= ownLimit ? "work" : undefined));
    return assemble(instance, { ...options, stop }, async (assembly) => {
      answerQuickly(assembly, options);
      const { meter } = assembly;
      if (!isLimited(options.stop)) {
        ownLimit = meter.work + plan.defaultWork(assembly.open.map((part) => part.instance));
      }
      const workLeft = (): number => Math.max(0, Math.min(meter.workLeft, ownLimit - meter.work));
      while (assembly.open.length > 0 && !meter.shouldStop()) {
        await treatOpenParts(assembly, plan, options, workLeft);
      }
    });
  };
}

/** Gives every part a good solution first, so that none starves while another is being proven. */
function answerQuickly(assembly: Assembly, { random, rules }: MethodOptions): void {
  const { meter } = assembly;
  // Under rules there is one part, and however narrow it is, enumerating it may take long.
  if (rules) return;
  for (const part of assembly.open) {
    if (meter.stoppedBy) return;
    if (Math.min(part.instance.rows, part.instance.columns) > TRIVIAL_WIDTH) continue;
    assembly.update(part, enumerate(part.instance, { stop: meter.nested() }));
  }
  const { open } = assembly;
  if (open.length === 1) return;
  const allPairs = totalPairs(open);
  for (const part of open) {
    if (meter.stoppedBy) return;
    const { instance } = part;
    const fraction = pairsOf(part) / allPairs;
    const work = Math.min(
      FIRST_PASS_OF_SEARCH * searchWork(instance),
      FIRST_PASS_WORK * fraction + FIRST_PASS_WORK_PER_PAIR * pairsOf(part),
    );
    const stop = share(meter, FIRST_PASS_SHARE * fraction, work);
    assembly.update(part, search(instance, { random, stop, start: part.partition }));
  }
}

async function treatOpenParts(
  assembly: Assembly,
  plan: PartPlan,
  options: MethodOptions,
  workLeft: () => number,
): Promise<void> {
  const { meter, open } = assembly;
  let unserved = totalPairs(open);
  let small = open.filter((part) => pairsOf(part) < LARGE_SHARE * unserved);
  if (small.length < LEAST_PARALLEL_PARTS || totalPairs(small) < LEAST_PARALLEL_PAIRS) small = [];

  const jobs = small.map((part) => ({
    input: { instance: part.instance, start: part.partition, seed: options.random.uint32() },
    work: (workLeft() * pairsOf(part)) / unserved,
    seconds: (meter.secondsLeft * options.workers.threads * pairsOf(part)) / unserved,
    onProgress: assembly.follow(part),
  }));
  if (jobs.length > 0) {
    const solutions = await options.workers.map(partTask(plan, options.backend), jobs, meter);
    for (const [at, part] of small.entries()) assembly.update(part, solutions[at]);
    unserved -= totalPairs(small);
  }
  for (const part of open.slice(small.length)) {
    if (meter.shouldStop()) return;
    const fraction = pairsOf(part) / unserved;
    const stop = share(meter, fraction, workLeft() * fraction);
    const start = part.partition;
    assembly.update(
      part,
      await plan.run(part.instance, { ...options, start, stop, onProgress: assembly.follow(part) }),
    );
    unserved -= pairsOf(part);
  }
}

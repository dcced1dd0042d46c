import { allAlone, type Instance, narrowAndWide, type Partition } from "@bicluster/core";
import { refit } from "@bicluster/core/kernels";
import type { Visit } from "@bicluster/lp";
import { gridOf } from "../dense/grid.js";
import { listSubsets } from "../dense/list-subsets.js";
import type { PricingSetup } from "../node-pricers.js";
import type { PricingContext } from "../phased-pricing.js";
import { type BlockJob, blocksTask, type Find } from "./block-search.js";
import { type Candidates, limitsOf, Sieve } from "./candidates.js";
import { affordableRate, discountedPrices, openLedger } from "./remainder.js";

type Context = Pick<PricingSetup, "instance" | "tools"> & Omit<PricingContext, "effort">;
type Pass = Pick<BlockJob, "ledger" | "all" | "target">;

/** Each pass allows this share of the duals more to be lost, which takes some times the work. */
const LOSS_PER_PASS = 0.0125;
/** A pass takes the whole gap if it would leave less than this share of another. */
const SHORTEST_LAST_PASS = 0.6;
/** The first list reaches this far beyond the mean rate, so that it serves three levels. */
const LEAST_HEADROOM = 1.9;
/** And so far that no remainder of more vertices than this needs a list of its own. */
const LARGEST_UNLISTED = 21;
const LONGEST_LIST = 4_000_000;
const JOBS_PER_WAVE = 16;
/** A wave has about this many pairs of first blocks. */
const PAIRS_PER_WAVE = 1e8;
/**
 * Among many ties the search would not end, so it is given up where one job of each wave would
 * take this many times all work before. Jobs differ widely, hence the generous share.
 */
const PATIENCE = 8;
const LEAST_ALLOWANCE = 1e7;

/**
 * Searches all solutions block by block, on dense data without rules. Each pass rules out those
 * that lose little against the duals, and so raises the bound, until one covers the gap.
 */
export async function closeByBlocks(
  context: Context,
  duals: Float64Array,
  visit: Visit,
): Promise<void> {
  const { instance, monitor, bound } = context;
  const grid = gridOf(instance);
  const { ledger, all } = openLedger(grid, duals);
  // Bounds are rounded up to a cost, so a target between two costs would be wasted.
  const step = Math.max(1, monitor.precision.step * grid.scale);
  const lossPerPass = Math.max(step, LOSS_PER_PASS * all.worth);
  for (let loss = lossPerPass; ; loss += lossPerPass) {
    await context.pause();
    const wanted = bound.wanted * grid.scale;
    const left = all.worth - loss - wanted;
    const isLast = left <= SHORTEST_LAST_PASS * lossPerPass;
    const target = Math.ceil(wanted + (isLast ? 0 : step * Math.floor(left / step)));
    const candidates = await firstCandidates(context, { ledger, all, target });
    const profit = candidates && (await searchAll(context, { ledger, all, target }, candidates));
    if (profit === undefined) return;
    visit.raiseBound(bound.positive - profit);
    if (isLast || monitor.shouldStop() || monitor.prunes(visit.bound)) return;
  }
}

async function firstCandidates(
  { instance, tools }: Context,
  { ledger, all, target }: Pass,
): Promise<Candidates | undefined> {
  const { grid } = ledger;
  const headroom = Math.max(LEAST_HEADROOM, grid.narrow.count / LARGEST_UNLISTED);
  const limits = limitsOf(affordableRate(all, target), headroom);
  const duals = new Float64Array(grid.narrow.count + grid.wide.count);
  duals.set(discountedPrices(ledger, limits.reach), grid.narrow.first);
  duals.set(all.wide.subarray(0, grid.wide.count), grid.wide.first);
  const { masks, complete } = await listSubsets(
    { ...tools, instance, duals: duals.map((dual) => dual / grid.scale), apart: [], active: [] },
    grid,
    { least: 0, most: LONGEST_LIST, rough: true },
  );
  if (!complete) return undefined;
  const sieve = new Sieve(ledger, tools.meter);
  const candidates = sieve.amongMasks(masks, all, limits);
  sieve.release();
  return candidates;
}

/** The most profit that any solution can have. Nothing if the search gives up. */
async function searchAll(
  context: Context,
  pass: Pass,
  candidates: Candidates,
): Promise<number | undefined> {
  const { instance, monitor, bound, tools } = context;
  const { scale } = pass.ledger.grid;
  const firsts = candidates.leading;
  const waves = Math.ceil((firsts * firsts + 1) / PAIRS_PER_WAVE);
  const stride = JOBS_PER_WAVE * waves;
  const allowance = Math.max(LEAST_ALLOWANCE, (PATIENCE * monitor.work) / waves);
  let most = (pass.target - 1) / scale;
  for (let first = 0; first < Math.min(firsts, stride); first += JOBS_PER_WAVE) {
    await context.pause();
    const target = Math.max(pass.target, Math.ceil(bound.wanted * scale));
    const count = Math.min(JOBS_PER_WAVE, firsts - first);
    const jobs = Array.from({ length: count }, (_, job) => ({
      input: { ...pass, candidates, target, first: first + job, stride },
      work: Math.min(allowance, monitor.workLeft / count),
    }));
    const outcomes = await tools.workers.map(blocksTask, jobs, monitor);
    most = Math.max(most, (target - 1) / scale);
    for (const { best } of outcomes) {
      if (!best) continue;
      most = Math.max(most, best.profit);
      monitor.offer(partitionOf(instance, best));
    }
    if (outcomes.some(({ complete }) => !complete)) return undefined;
  }
  return most;
}

function partitionOf(instance: Instance, { blocks }: Find): Partition {
  const [narrow, wide] = narrowAndWide(instance);
  const partition = allAlone(instance);
  blocks.forEach((members, block) => {
    for (const member of members) partition[narrow.first + member] = block;
  });
  refit(instance, partition, wide);
  return partition;
}

import {
  type Dataset,
  InputError,
  type Result,
  type StopCriterion,
  workLimit,
} from "@bicluster/core";
import { exceeds, isClose } from "./tolerance.js";

/** `solve` from `@bicluster/solver` is one. */
export type Challenger = (
  dataset: Dataset,
  options: Pick<Result, "objective" | "resolution" | "rules"> & {
    readonly method: "search";
    readonly stop: StopCriterion;
  },
) => Promise<Result>;

const CHALLENGE_WORK = 5e7;
const MOST_CHALLENGED_ENTRIES = 4e6;

/**
 * Each objective's value and bound. `sign` turns a better value into a lower one, `trivial` is the
 * bound that needs no proof, and errors are relative to at least `scale`.
 */
const claims = [
  { objective: "edits", value: "cost", bound: "lowerBound", sign: 1, trivial: 0, scale: 0 },
  {
    objective: "efficacy",
    value: "efficacy",
    bound: "efficacyBound",
    sign: -1,
    trivial: 1,
    scale: 0,
  },
  {
    objective: "modularity",
    value: "modularity",
    bound: "modularityBound",
    sign: -1,
    trivial: 1,
    scale: 1,
  },
] as const;

type Claim = (typeof claims)[number];

/** Where the result's bounds and status disagree with its values. */
export function boundFaults(result: Result): string[] {
  const { lowerBound, status, objective, stoppedBy } = result;
  const faults = lowerBound < 0 ? [`lowerBound is ${lowerBound}, below 0.`] : [];
  for (const claim of claims) {
    const [bound, value] = [result[claim.bound] ?? claim.trivial, result[claim.value] ?? 0];
    if (isBeaten(claim, result, result)) {
      const side = claim.sign > 0 ? "above" : "below";
      faults.push(`${claim.bound} is ${bound}, ${side} the ${claim.value} of ${value}.`);
    }
    if (
      status === "optimal" &&
      objective === claim.objective &&
      !isClose(bound, value, claim.scale)
    )
      faults.push(`status is optimal, but ${claim.bound} is ${bound}, not ${value}.`);
  }
  if (status !== "optimal" && stoppedBy === "proof")
    faults.push("stoppedBy is proof, but status is not optimal.");
  return faults;
}

/** A result holds no proof of its bounds, but a short search can still show one to be false. */
export async function challengeBounds(
  dataset: Dataset,
  result: Result,
  solve: Challenger,
): Promise<string[]> {
  if (dataset.instance.neighbour.length > MOST_CHALLENGED_ENTRIES) return [];
  const { resolution, rules } = result;
  for (const claim of claims) {
    const { objective, value, bound, trivial } = claim;
    if ((result[bound] ?? trivial) === trivial) continue;
    const options = { objective, resolution, rules, stop: workLimit(CHALLENGE_WORK) };
    const rival = await solve(dataset, { ...options, method: "search" }).catch((error) => {
      // So short a search may find nothing that keeps the rules.
      if (!rules || !(error instanceof InputError)) throw error;
    });
    if (rival && isBeaten(claim, result, rival))
      return [`${bound} is ${result[bound]}, but a partition of ${value} ${rival[value]} exists.`];
  }
  return [];
}

function isBeaten(
  { value, bound, sign, trivial, scale }: Claim,
  claimed: Result,
  by: Result,
): boolean {
  return exceeds(sign * (claimed[bound] ?? trivial), sign * (by[value] ?? 0), scale);
}

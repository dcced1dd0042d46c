import {
  ALONE,
  createResult,
  type Dataset,
  type Result,
  type Solution,
  vertexCount,
} from "@bicluster/core";

/** Sums taken in another order differ by this much at most, relative to their size. */
const SUMMATION_ERROR = 1e-9;

/** Holds a method to its word: a valid partition, at the cost claimed, not under its own bound. */
export function checkedResult(
  dataset: Dataset,
  claim: Solution & Pick<Result, "method" | "seed">,
): Result {
  const { partition } = claim;
  const count = vertexCount(dataset.instance);
  if (partition.length !== count || partition.some((block) => block < ALONE || block >= count)) {
    throw new Error(
      `The method must give each of the ${count} vertices a block from −1 to ${count - 1}.`,
    );
  }
  // A proof stands where the recounted cost differs in its last digits: the result caps the bound.
  const lowerBound = claim.lowerBound >= claim.cost ? Infinity : claim.lowerBound;
  const result = createResult(dataset, { ...claim, lowerBound });
  const { cost } = result;
  const tolerance = SUMMATION_ERROR * cost;
  if (!(Math.abs(cost - claim.cost) <= tolerance && claim.lowerBound <= cost + tolerance)) {
    throw new Error(
      `The method claims a cost of ${claim.cost} and a bound of ${claim.lowerBound}, but its partition costs ${cost}.`,
    );
  }
  return result;
}

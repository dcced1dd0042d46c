// Results come from plain JavaScript too, and in the place of other arguments. A caller is asked
// only for the part that will be read.
import { InputError } from "./input-error.js";
import type { Result } from "./result.js";

/** Throws an `InputError` unless this has a result's biclusters and figures. */
export function checkResultFigures(result: Result): void {
  checkHasBiclusters(result);
  const { cost, added, removed, lowerBound, seconds } = result;
  const figures = [cost, added, removed, lowerBound, seconds];
  if (!figures.every((figure) => typeof figure === "number")) throw noResult();
}

/** Throws an `InputError` unless this has a result's biclusters and labels. */
export function checkResultLabels(result: Result): void {
  checkHasBiclusters(result);
  if (![result.rowLabels, result.columnLabels].every(Array.isArray)) throw noResult();
}

function checkHasBiclusters(result: Result): void {
  if (!Array.isArray(result?.biclusters)) throw noResult();
}

function noResult(): InputError {
  return new InputError("This is no result. Give what solve, run or parseResult returns.");
}

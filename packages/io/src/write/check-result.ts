import { InputError, type Result } from "@bicluster/core";

/** Writers are called from plain JavaScript too, and with their arguments in any order. */
export function checkResult(result: Result): void {
  if ([result?.biclusters, result?.rowLabels, result?.columnLabels].every(Array.isArray)) return;
  throw new InputError("This is no result. Give what solve, run or parseResult returns.");
}

// The result of a run whose thread gave no answer of its own.
import {
  ALONE,
  allAlone,
  createResult,
  type Dataset,
  type Outcome,
  type Result,
  type StopReason,
} from "@bicluster/core";
import { type Fault, isInputFault, toRejection, toWarning } from "./fault.js";
import type { Request } from "./protocol.js";
import type { Standing } from "./supervise.js";

/** Sums taken in another order differ by this much at most, relative to their size. */
const SUMMATION_ERROR = 1e-9;

export function bestSoFar(
  dataset: Dataset,
  request: Request,
  { last, seconds }: Standing,
  stoppedBy: StopReason,
): Result {
  if (!last) return createResult(dataset, { ...nothingYet(request), seconds, stoppedBy });
  const result = createResult(dataset, { ...last, seconds, stoppedBy });
  const tolerance = SUMMATION_ERROR * result.cost;
  if (Math.abs(result.cost - last.cost) <= tolerance && last.lowerBound <= last.cost) return result;
  // A method that miscounts its own cost has proven nothing.
  const { partition } = last;
  return createResult(dataset, { ...last, ...nothingYet(request), partition, seconds, stoppedBy });
}

/** Throws where the fault is the caller's, or came before any bicluster was found. */
export function bestBefore(
  fault: Fault,
  dataset: Dataset,
  request: Request,
  standing: Standing,
): Result {
  const hasFound = standing.last?.partition?.some((block) => block !== ALONE);
  if (isInputFault(fault) || !hasFound) throw toRejection(fault);
  const result = bestSoFar(dataset, request, standing, "cancelled");
  return { ...result, warnings: [...(result.warnings ?? []), toWarning(fault)] };
}

function nothingYet({ dataset, method, options }: Request): Omit<Outcome, "seconds" | "stoppedBy"> {
  return {
    partition: allAlone(dataset.instance),
    lowerBound: 0,
    efficacyBound: options.objective === "efficacy" ? 1 : undefined,
    method: method.name,
    seed: options.seed ?? 1,
  };
}

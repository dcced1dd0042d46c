// The result of a run whose thread gave no answer of its own.
import {
  ALONE,
  allAlone,
  brokenRule,
  createResult,
  type Dataset,
  describeRules,
  InputError,
  type Outcome,
  type Result,
  resolveRules,
  type StopReason,
} from "@bicluster/core";
import { RECOUNT_TOLERANCE, rulesInForce } from "@bicluster/core/internal";
import type { SolveProgress } from "@bicluster/solver";
import { type Fault, isInputFault, toRejection, toWarning } from "./fault.js";
import type { Request } from "./protocol.js";
import type { Standing } from "./supervise.js";

export function bestSoFar(
  dataset: Dataset,
  request: Request,
  { last, seconds }: Standing,
  stoppedBy: StopReason,
): Result {
  const unproven = { ...nothingYet(request), seconds, stoppedBy };
  if (!isSolution(dataset, request, last)) {
    const { partition, rules } = unproven;
    if (!rules || !brokenRule(dataset.instance, partition, resolveRules(dataset, rules)))
      return createResult(dataset, unproven);
    throw new InputError(
      `The run stopped before it found a partition that keeps the rules: ${describeRules(rules)}. Give it more time, or loosen a rule.`,
    );
  }
  const result = createResult(dataset, { ...last, seconds, stoppedBy });
  const tolerance = RECOUNT_TOLERANCE * result.cost;
  if (Math.abs(result.cost - last.cost) <= tolerance && last.lowerBound <= last.cost) return result;
  // A method that miscounts its own cost has proven nothing.
  return createResult(dataset, { ...last, ...unproven, partition: last.partition });
}

/** Throws where the fault is the caller's, or came before any bicluster was found. */
export function bestBefore(
  fault: Fault,
  dataset: Dataset,
  request: Request,
  standing: Standing,
): Result {
  const { last } = standing;
  if (isInputFault(fault) || !isSolution(dataset, request, last)) throw toRejection(fault);
  const result = bestSoFar(dataset, request, standing, "cancelled");
  if (result.biclusters.length === 0) throw toRejection(fault);
  return { ...result, warnings: [...(result.warnings ?? []), toWarning(fault)] };
}

/** `solve` checks only a method's answer, and a plug-in may report anything on the way. */
function isSolution(
  dataset: Dataset,
  { options }: Request,
  event: SolveProgress | undefined,
): event is SolveProgress {
  const { instance } = dataset;
  const count = instance.rows + instance.columns;
  if (event?.partition?.length !== count) return false;
  return (
    event.partition.every((block) => block >= ALONE && block < count) &&
    !brokenRule(instance, event.partition, resolveRules(dataset, options.rules))
  );
}

function nothingYet({ dataset, method, options }: Request): Omit<Outcome, "seconds" | "stoppedBy"> {
  const { objective, resolution, seed = 1 } = options;
  return {
    partition: allAlone(dataset.instance),
    lowerBound: 0,
    ...(objective === "efficacy" && { efficacyBound: 1 }),
    ...(objective === "modularity"
      ? { modularityBound: 1, resolution: resolution ?? 1 }
      : { resolution }),
    rules: rulesInForce(options.rules),
    method: method.name,
    seed,
  };
}

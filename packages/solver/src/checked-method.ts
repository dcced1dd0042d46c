import {
  brokenRule,
  costOf,
  type Instance,
  Monitor,
  type Progress,
  type Rules,
  type Solution,
  vertexCount,
} from "@bicluster/core";
import { checkPartition, RECOUNT_TOLERANCE, shortOf } from "@bicluster/core/internal";
import type { Method } from "./method.js";

/** The method, held to its word, and never worse than the start that it was given. */
export function checkedMethod(method: Method): Method {
  return async (instance, options) => {
    const { rules, start, onProgress } = options;
    if (!start) return checked(instance, await method(instance, options), rules);
    const given = new Monitor(instance, { rules, onProgress });
    given.offer(start);
    const orStart = <Found extends Progress>(found: Found): Found => {
      if (found.cost <= given.cost || found.lowerBound >= found.cost) return found;
      const { partition, cost } = given;
      return { ...found, partition, cost, lowerBound: shortOf(cost, found.lowerBound) };
    };
    const follow = onProgress && ((progress: Progress) => onProgress(orStart(progress)));
    return orStart(
      checked(instance, await method(instance, { ...options, onProgress: follow }), rules),
    );
  };
}

/** A valid partition, within the rules, at the cost claimed, and not under its own bound. */
function checked(instance: Instance, claim: Solution, rules: Rules | undefined): Solution {
  const partition = claim?.partition;
  try {
    checkPartition(instance, partition);
  } catch (cause) {
    const count = vertexCount(instance);
    throw new Error(
      `The method must give each of the ${count} vertices a block from −1 to ${count - 1}.`,
      { cause },
    );
  }
  if (rules && claim.cost === Infinity) return claim;
  const broken = brokenRule(instance, partition, rules);
  if (broken) throw new Error(`The method's partition breaks a rule: ${broken}.`);
  const cost = costOf(instance, partition);
  const tolerance = RECOUNT_TOLERANCE * cost;
  const agrees = cost === claim.cost || Math.abs(cost - claim.cost) <= tolerance;
  if (!(agrees && claim.lowerBound <= cost + tolerance)) {
    throw new Error(
      `The method claims a cost of ${claim.cost} and a bound of ${claim.lowerBound}, but its partition costs ${cost}.`,
    );
  }
  // Recounting may change the last digits. That must neither make a proof nor spoil one.
  const lowerBound = claim.lowerBound >= claim.cost ? cost : shortOf(cost, claim.lowerBound);
  return { ...claim, cost, lowerBound };
}

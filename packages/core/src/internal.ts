// Shared by this project's own packages, which are released together. Not for other use.
export { checkInstance, checkPartition, checkRun, refuseRules, vouchFor } from "./check.js";
export { checkResultFigures, checkResultLabels } from "./check-result.js";
export { guarded } from "./extreme/guarded.js";
export { shown } from "./input-error.js";
export { checkResolution } from "./modularity.js";
export { biclusterCount } from "./partition.js";
export { RECOUNT_TOLERANCE, shortOf } from "./precision.js";
export { findClash, togetherGroups } from "./rules/clash.js";
export {
  allowsAllAlone,
  type Limits,
  limitsOf,
  limitsOnlyCount,
  rulesInForce,
} from "./rules/rules.js";
export { emptySizes } from "./sizes.js";
export { commonDivisor } from "./step.js";
export { capitalised, counted, roundedDown, wholePercent } from "./wording.js";

import { chooseSteps } from "./auto/choose-steps.js";
import { takeTurns } from "./auto/take-turns.js";
import type { PartPlan } from "./by-parts.js";

/** Five to ten seconds of one thread. */
const DEFAULT_WORK = 3e9;
const WORK_PER_PAIR = 400;

/** The method `auto`: search, bounds and proofs take turns. */
export const autoPlan: PartPlan = {
  name: "auto-part",
  defaultWork: (parts) =>
    Math.max(
      DEFAULT_WORK,
      WORK_PER_PAIR * parts.reduce((sum, part) => sum + part.neighbour.length, 0),
    ),
  run: (instance, options) => takeTurns(instance, options, chooseSteps(instance, options)),
};

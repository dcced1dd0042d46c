import {
  InputError,
  type Instance,
  type MoveEvaluator,
  type Partition,
  type RunOptions,
} from "@bicluster/core";
import { rulesInForce, shown } from "@bicluster/core/internal";
import { breakBicluster } from "./moves/break-bicluster.js";
import { joinBiclusters } from "./moves/join-biclusters.js";
import type { Move } from "./moves/move.js";
import { moveVertex } from "./moves/move-vertex.js";

/** The thesis' neighbourhoods, in the order of its Figure 5.5. */
export const thesisMoves: readonly Move[] = [moveVertex, joinBiclusters, breakBicluster];

export interface DescentOptions extends RunOptions {
  /** Where the first descent begins. Default: a constructed solution. */
  readonly start?: Partition;
  /** The neighbourhoods, in the order that the descent tries them. Default `thesisMoves`. */
  readonly moves?: readonly Move[];
  /** What prices the moves. Default: an `EditMatrix`. */
  readonly evaluator?: (instance: Instance, partition: Partition) => MoveEvaluator;
}

export interface IterationOptions extends DescentOptions {
  /**
   * Default: as many as a time or work limit allows. Without one, about the work of the thesis' 30
   * GRASP iterations, and less where the instance is large.
   */
  readonly iterations?: number;
}

export interface ShakingOptions extends IterationOptions {
  /** A shake makes a random number of steps in this range. Default 2 to 10. */
  readonly shakeSteps?: readonly [least: number, most: number];
}

export function shakeStepsOf({ shakeSteps = [2, 10] }: ShakingOptions): readonly [number, number] {
  const [least, most] = Array.isArray(shakeSteps) ? shakeSteps : [Number(shakeSteps), Number.NaN];
  if (!(Number.isInteger(least) && Number.isInteger(most) && least >= 1 && least <= most)) {
    throw new InputError(
      `shakeSteps is ${least} to ${most}. Give two whole numbers from 1, the smaller first.`,
    );
  }
  return shakeSteps;
}

export function checkDescent({
  rules,
  iterations = 1,
  moves = thesisMoves,
  evaluator,
}: IterationOptions): void {
  if (rulesInForce(rules)) {
    throw new InputError("The thesis' heuristics cannot keep rules. Use search, which keeps all.");
  }
  checkCount("iterations", iterations);
  if (
    !(Array.isArray(moves) && moves.length > 0 && moves.every((move) => typeof move === "function"))
  ) {
    throw new InputError(
      `moves is ${shown(moves)}. Give a list of at least one move, such as thesisMoves.`,
    );
  }
  if (evaluator !== undefined && typeof evaluator !== "function") {
    throw new InputError(`evaluator is ${shown(evaluator)}. Give a function that makes one.`);
  }
}

export function checkCount(name: string, count: number): void {
  if (!(count >= 1 && Math.floor(count) === count)) {
    throw new InputError(`${name} is ${shown(count)}. Give a whole number from 1, or Infinity.`);
  }
}

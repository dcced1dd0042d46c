import type { Result } from "@bicluster/core";
import { leadOver, measureOf, TIE, zScore } from "../shuffle/significance.js";
import { exceeds, isClose } from "./tolerance.js";

/** z divides a difference of near numbers, and so has fewer sound digits than they do. */
const Z_TOLERANCE = 1e-6;

/** A result does not keep its shuffles, but their figures must fit each other and its own value. */
export function significanceFaults(result: Result): string[] {
  if (!result.significance) return [];
  const { shuffles, mean, deviation, z, p } = result.significance;
  const fault = (name: string, value: number, objection: string): string[] => [
    `significance.${name} is ${value}, but ${objection}.`,
  ];
  if (!(Number.isInteger(shuffles) && shuffles >= 1))
    return fault("shuffles", shuffles, "it must be a whole number from 1");
  if (!(deviation >= 0)) return fault("deviation", deviation, "it cannot be below 0");

  const expected = zScore(result, result.significance);
  if (!(Math.abs(z - expected) <= Z_TOLERANCE * Math.max(1, Math.abs(expected))))
    return fault("z", z, `the mean and the deviation give ${expected}`);

  const asGood = Math.round(p * (shuffles + 1)) - 1;
  if (asGood < 0 || asGood > shuffles || !isClose(p, (asGood + 1) / (shuffles + 1)))
    return fault("p", p, `it must be one of 1 to ${shuffles + 1} over ${shuffles + 1}`);

  // Cantelli's inequality limits the share of any sample that lies far to one side of its mean.
  const lead = leadOver(mean, result);
  const distance = Math.abs(lead) - 2 * TIE * Math.abs(measureOf(result));
  const variance = (deviation ** 2 * (shuffles - 1)) / shuffles;
  const beyond = lead > 0 ? asGood : shuffles - asGood;
  if (distance > 0 && exceeds(beyond / shuffles, variance / (variance + distance ** 2), 1))
    return fault("p", p, `no ${shuffles} values with that mean and deviation give it`);
  return [];
}

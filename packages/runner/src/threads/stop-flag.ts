import type { StopCriterion, StopReason } from "@bicluster/core";
import { sharedArray } from "./shared-memory.js";

/** A reason to stop that a busy thread can see without reading messages. */
export type StopFlag = Int32Array;

const reasons: readonly (StopReason | undefined)[] = [
  undefined,
  "proof",
  "done",
  "time",
  "work",
  "target",
  "cancelled",
];

export function createStopFlag(): StopFlag {
  return sharedArray(Int32Array, 1);
}

/** The first reason stays. */
export function raise(flag: StopFlag, reason: StopReason): void {
  Atomics.compareExchange(flag, 0, 0, reasons.indexOf(reason));
}

export function whenRaised(flag: StopFlag): () => ReturnType<StopCriterion> {
  return () => reasons[Atomics.load(flag, 0)];
}

// What the solving thread and a helper say to each other about one job.
import type { Progress } from "@bicluster/core";
import type { Fault } from "../fault.js";
import type { Choice } from "../protocol.js";
import type { StopFlag } from "./stop-flag.js";

/** A job that the helper is to do, unless the solving thread has claimed it by then. */
export interface Offer {
  readonly task: string;
  readonly input: unknown;
  readonly backend: Choice;
  readonly work: number;
  readonly seconds: number;
  /** When the run's time is over, in milliseconds since 1970. */
  readonly deadline: number;
  readonly flags: readonly StopFlag[];
  readonly wantsProgress: boolean;
  /** One shared number, for `claim`. */
  readonly claimed: Int32Array;
  /** Two shared numbers: the work and the nodes so far. */
  readonly spent: Float64Array;
}

/** `done` and `failed` end a job. An offer that came too late gets no reply. */
export type JobReply =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "done"; readonly output: unknown }
  | { readonly kind: "failed"; readonly fault: Fault };

/** A reply bears the ticket of its offer. */
export interface Ticketed<Content> {
  readonly ticket: number;
  readonly content: Content;
}

/** True for the first thread that asks, and for no other. */
export function claim({ claimed }: Pick<Offer, "claimed">): boolean {
  return Atomics.exchange(claimed, 0, 1) === 0;
}

// What the calling thread and the solving thread say to each other.
import type { Dataset, Partition, Result, StopReason } from "@bicluster/core";
import type { SolveOptions, SolveProgress } from "@bicluster/solver";
import type { Fault } from "./fault.js";

/** A method or a back end as it was given, with its address if it is a plug-in. */
export interface Choice {
  readonly name: string;
  readonly url?: string;
}

export interface Request {
  readonly dataset: Dataset;
  readonly method: Choice;
  readonly backend: Choice;
  readonly families?: readonly string[];
  /** The rest of `solve`'s options, which are plain data. */
  readonly options: SolveOptions;
  /** The limits that the caller's `stop` declares. */
  readonly limits: { readonly seconds: number; readonly work: number };
  readonly threads: number;
}

/** The biclusters come as a partition: cloning lists takes far longer, and more memory. */
export interface Solved {
  readonly kind: "solved";
  readonly result: Result;
  readonly partition: Partition;
}

/** `solved` and `failed` end a request. */
export type Reply =
  | { readonly kind: "began"; readonly backend?: string }
  | { readonly kind: "progress"; readonly changes: Partial<SolveProgress> }
  | Solved
  | { readonly kind: "failed"; readonly fault: Fault };

/** A thread that solves, one request at a time. */
export interface Thread {
  /** False once it was ended, or has died. */
  readonly isAlive: boolean;
  /** A thread that dies replies `failed`. */
  send(request: Request, onReply: (reply: Reply) => void): void;
  /** Asks the run to stop. Returns false where a busy thread cannot be reached. */
  interrupt(reason: StopReason): boolean;
  /** Until the next request, the thread keeps no process alive. */
  rest(): void;
  end(): void;
}

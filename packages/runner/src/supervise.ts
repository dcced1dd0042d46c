import type { StopReason } from "@bicluster/core";
import type { SolveProgress } from "@bicluster/solver";
import type { Fault } from "./fault.js";
import type { Reply, Request, Solved, Thread } from "./protocol.js";
import type { RunnerOptions } from "./run-options.js";

/** What the thread has reported. */
export interface Standing {
  readonly last?: SolveProgress;
  readonly seconds: number;
  /** The back end's own name, where the method can use one. */
  readonly backend?: string;
}

export type Ending =
  | Solved
  | { readonly kind: "failed"; readonly fault: Fault }
  | { readonly kind: "overstayed"; readonly stoppedBy: StopReason };

/** How long a run may take to notice its time limit or a request to stop, in milliseconds. */
const GRACE = { time: 200, request: 150 };
const GRACE_FOR_START = 10_000;
const TICK = 25;

/**
 * Follows one request to its end. An LP solver cannot always be interrupted, so a run that
 * overstays is given up. Rejects with whatever the caller's own callbacks throw.
 */
export function supervise(
  thread: Thread,
  request: Request,
  { signal, stop, onProgress }: RunnerOptions,
): Promise<Standing & Ending> {
  const secondsAllowed = Math.min(request.options.timeLimit ?? Infinity, request.limits.seconds);
  let [last, backend]: [SolveProgress?, string?] = [];
  let began = Infinity;
  let due: { readonly at: number; readonly stoppedBy: StopReason } | undefined;
  let isOverdue = false;
  let isOver = false;
  const seconds = (): number => Math.max(0, performance.now() - began) / 1000;

  function expect(stoppedBy: StopReason, at: number): void {
    if (!due || at < due.at) due = { at, stoppedBy };
  }

  function interrupt(reason: StopReason): void {
    expect(reason, performance.now() + (thread.interrupt(reason) ? GRACE.request : 0));
  }

  function consultStop(): void {
    const state = last ?? { work: 0, nodes: 0, cost: Infinity, lowerBound: 0 };
    const reason = stop?.({ ...state, seconds: seconds() });
    // The thread keeps a declared limit on work itself, at the same point on every machine.
    if (reason && !(reason === "work" && (stop?.work ?? Infinity) < Infinity)) interrupt(reason);
  }

  function hear(reply: Reply): Ending | undefined {
    if (reply.kind === "solved" || reply.kind === "failed") return reply;
    if (reply.kind === "began") {
      [began, backend] = [performance.now(), reply.backend];
      expect("time", began + 1000 * secondsAllowed + GRACE.time);
    } else {
      last = { ...last, ...reply.changes } as SolveProgress;
      onProgress?.(last);
      consultStop();
    }
    return undefined;
  }

  function tick(): Ending | undefined {
    // One tick late, so that an answer which is already waiting is heard first.
    if (due && isOverdue) return { kind: "overstayed", stoppedBy: due.stoppedBy };
    consultStop();
    // Only the thread can place a start, and the answer must be no worse than that.
    const extension = request.options.start && !last ? GRACE_FOR_START : 0;
    isOverdue = due !== undefined && performance.now() >= due.at + extension;
    return undefined;
  }

  const cancel = (): void => interrupt("cancelled");
  let timer: ReturnType<typeof setInterval> | undefined;
  return new Promise<Standing & Ending>((resolve, reject) => {
    const step = (next: () => Ending | undefined): void => {
      if (isOver) return;
      try {
        const ending = next();
        isOver = ending !== undefined;
        if (ending) resolve({ ...ending, last, backend, seconds: seconds() });
      } catch (error) {
        isOver = true;
        reject(error);
      }
    };
    thread.send(request, (reply) => step(() => hear(reply)));
    timer = setInterval(step, TICK, tick);
    signal?.addEventListener("abort", cancel);
    if (signal?.aborted) cancel();
  }).finally(() => {
    clearInterval(timer);
    signal?.removeEventListener("abort", cancel);
  });
}

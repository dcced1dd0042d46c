// The entry of each thread in the pool.
import type { MessagePort } from "node:worker_threads";
import { anyOf, type Progress, type StopCriterion, timeLimit, workLimit } from "@bicluster/core";
import { runTask } from "@bicluster/solver";
import { type Fault, toFault } from "./fault.js";
import { loadBackend } from "./plug-ins.js";
import type { Choice } from "./protocol.js";
import { type StopFlag, whenRaised } from "./threads/stop-flag.js";

export interface TaskRequest {
  readonly name: string;
  readonly input: unknown;
  readonly backend: Choice;
  readonly work: number;
  readonly seconds: number;
  /** When the caller's time runs out, in milliseconds since 1970. */
  readonly deadline: number;
  readonly flags: readonly StopFlag[];
  /** Shared with the caller: the work and the nodes so far. */
  readonly spent: Float64Array;
  /** For progress events, if they are wanted. */
  readonly port?: MessagePort;
}

export type TaskAnswer = { readonly output: unknown } | { readonly fault: Fault };

const SECONDS_BETWEEN_EVENTS = 0.05;
/** The caller re-costs each event, so those of a large instance come more rarely. */
const SECONDS_PER_VERTEX = 2e-6;

export default async function run(request: TaskRequest): Promise<TaskAnswer> {
  const { name, input, spent, port } = request;
  let pending: Progress | undefined;
  let due = 0;
  const sendIfDue = (seconds: number): void => {
    if (!pending || seconds < due) return;
    port?.postMessage(pending);
    due = seconds + SECONDS_BETWEEN_EVENTS + SECONDS_PER_VERTEX * pending.partition.length;
    pending = undefined;
  };
  const onProgress = (progress: Progress): void => {
    pending = progress;
    sendIfDue(progress.seconds);
  };
  const report: StopCriterion = ({ work, nodes, seconds }) => {
    spent[0] = work;
    spent[1] = nodes;
    sendIfDue(seconds);
    return undefined;
  };
  const secondsLeft = Math.max(0, request.deadline - Date.now()) / 1000;
  const limits = [workLimit(request.work), timeLimit(Math.min(request.seconds, secondsLeft))];
  const stop = anyOf(report, ...request.flags.map(whenRaised), ...limits);
  const backend = (): ReturnType<typeof loadBackend> => loadBackend(request.backend);
  try {
    return {
      output: await runTask(name, input, { stop, backend, onProgress: port && onProgress }),
    };
  } catch (error) {
    return { fault: toFault(error) };
  } finally {
    sendIfDue(Infinity);
  }
}

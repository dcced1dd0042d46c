import type { Worker } from "node:worker_threads";
import type { StopReason } from "@bicluster/core";
import { toFault } from "../fault.js";
import type { Reply, Request, Thread } from "../protocol.js";
import { sharedInstance } from "./shared-memory.js";
import { createStopFlag, raise, type StopFlag } from "./stop-flag.js";

export class NodeThread implements Thread {
  isAlive: boolean = true;
  readonly #worker: Worker;
  #cancel: StopFlag = createStopFlag();
  #onReply: ((reply: Reply) => void) | undefined;

  constructor(entry: URL) {
    // Loaded only now, since a tiny instance is solved sooner than this loads.
    const threads = process.getBuiltinModule("node:worker_threads");
    // A thread inherits Node's flags, and with this one it would refuse to run a file.
    const isEvaluating = process.execArgv.some((flag) => flag.startsWith("--input-type"));
    this.#worker = new threads.Worker(entry, isEvaluating ? { execArgv: [] } : {})
      .on("message", (reply) => this.#onReply?.(reply))
      .on("error", (error) => this.#die(error))
      .on("exit", () => this.#die(new Error("The solving thread ended without an answer")));
  }

  send(request: Request, onReply: (reply: Reply) => void): void {
    const dataset = { ...request.dataset, instance: sharedInstance(request.dataset.instance) };
    this.#cancel = createStopFlag();
    this.#onReply = onReply;
    this.#worker.ref();
    this.#worker.postMessage({ request: { ...request, dataset }, cancel: this.#cancel });
  }

  interrupt(reason: StopReason): boolean {
    raise(this.#cancel, reason);
    return true;
  }

  rest(): void {
    this.#onReply = undefined;
    this.#worker.unref();
  }

  end(): void {
    this.isAlive = false;
    this.rest();
    void this.#worker.terminate();
  }

  #die(error: unknown): void {
    const onReply = this.#onReply;
    this.isAlive = false;
    this.#onReply = undefined;
    onReply?.({ kind: "failed", fault: toFault(error) });
  }
}

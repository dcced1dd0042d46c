import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { toFault } from "../fault.js";
import type { JobReply, Offer, Ticketed } from "./job.js";

/** A further thread, as the solving thread sees it. It takes its offers one at a time, in order. */
export class Helper {
  isAlive: boolean = true;
  readonly #worker: Worker;
  /** Unlike the worker's own port, this one can be read without going back to the event loop. */
  readonly #port: MessagePort;
  readonly #listeners = new Map<number, (reply: JobReply) => void>();
  #tickets = 0;

  /** `entry` is the module that the thread runs. */
  constructor(entry: URL) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1.on("message", (message) => this.#hear(message));
    this.#worker = new Worker(entry, { workerData: port2, transferList: [port2] })
      .on("error", (error) => this.#die(error))
      .on("exit", () => this.#die(new Error("A thread ended without an answer")));
  }

  /** The offers that are neither answered nor withdrawn. */
  get load(): number {
    return this.#listeners.size;
  }

  /** Returns a function that withdraws the offer. A thread that dies replies `failed`. */
  offer(offer: Offer, onReply: (reply: JobReply) => void): () => void {
    const ticket = this.#tickets++;
    this.#port.postMessage({ ticket, content: offer } satisfies Ticketed<Offer>);
    this.#listeners.set(ticket, onReply);
    return () => this.#listeners.delete(ticket);
  }

  /** Hears the replies that are waiting. */
  poll(): void {
    for (let next = receiveMessageOnPort(this.#port); next; next = receiveMessageOnPort(this.#port))
      this.#hear(next.message);
  }

  async end(): Promise<void> {
    await this.#worker.terminate();
  }

  #hear({ ticket, content: reply }: Ticketed<JobReply>): void {
    const onReply = this.#listeners.get(ticket);
    if (reply.kind !== "progress") this.#listeners.delete(ticket);
    onReply?.(reply);
  }

  #die(error: unknown): void {
    this.isAlive = false;
    for (const ticket of this.#listeners.keys())
      this.#hear({ ticket, content: { kind: "failed", fault: toFault(error) } });
  }
}

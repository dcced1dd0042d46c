import type { Reply, Request } from "./protocol.js";

/** Reads one source at a time in a worker, which is kept for the next unless it had to be ended. */
export class Reader {
  #worker: Worker | undefined;
  #busy: boolean = false;

  /** Abandons any reading that is still going on. */
  read(request: Request, onReply: (reply: Reply) => void): void {
    this.stop();
    this.#worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.#busy = true;
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      this.#busy = false;
      onReply(data);
    };
    this.#worker.onerror = ({ message = "its code could not be fetched" }): void => {
      this.stop();
      onReply({ problem: `The reader broke off: ${message}. Reload the page.` });
    };
    this.#worker.postMessage(request);
  }

  /** A worker at work reads no messages, so the only prompt stop is to end it. */
  stop(): void {
    if (!this.#busy || !this.#worker) return;
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#worker = undefined;
    this.#busy = false;
  }
}

// `@bicluster/runner/platform` in a page.
import type { Instance } from "@bicluster/core";
import type { Choice, Reply, Request, Thread } from "./protocol.js";
import { isModulePath } from "./run-options.js";

/** Threads could share an instance only on a cross-origin isolated page, so one worker solves. */
export function availableThreads(): number {
  return 1;
}

export function moveToSharedMemory(instance: Instance): Instance {
  return instance;
}

export function locate(choice: string | URL): Choice {
  const name = `${choice}`;
  return isModulePath(choice) ? { name, url: new URL(choice, location.href).href } : { name };
}

export function startThread(): Thread {
  return new WebThread();
}

export { startThread as callingThread };

class WebThread implements Thread {
  isAlive = true;
  // Bundlers recognise a worker only in exactly this form.
  readonly #worker = new Worker(new URL("./web-worker.js", import.meta.url), { type: "module" });

  send(request: Request, onReply: (reply: Reply) => void): void {
    this.#worker.onmessage = ({ data }) => onReply(data);
    this.#worker.onerror = ({ message = "The solver's code could not be fetched" }) => {
      this.end();
      onReply({ kind: "failed", fault: { name: "Error", message } });
    };
    this.#worker.postMessage(request);
  }

  interrupt(): boolean {
    return false;
  }

  rest(): void {
    this.#worker.onmessage = null;
  }

  end(): void {
    this.isAlive = false;
    this.rest();
    this.#worker.terminate();
  }
}

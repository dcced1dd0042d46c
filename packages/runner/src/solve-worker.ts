// The entry of the thread that solves in Node, while the calling thread stays free.
import { Console } from "node:console";
import { parentPort } from "node:worker_threads";
import type { Request } from "./protocol.js";
import { serve } from "./serve.js";
import { Pool } from "./threads/pool.js";
import { type StopFlag, whenRaised } from "./threads/stop-flag.js";

const pool = new Pool(new URL("task-worker.js", import.meta.url));

parentPort?.on("message", ({ request, cancel }: { request: Request; cancel: StopFlag }) => {
  const { method, backend, threads } = request;
  // Standard output may hold the result, which a plug-in's own messages must not spoil.
  if (method.url ?? backend.url) globalThis.console = new Console(process.stderr);
  void serve(request, (reply) => parentPort?.postMessage(reply), {
    workers: pool.workers({ threads, backend, cancel }),
    stop: whenRaised(cancel),
  });
});

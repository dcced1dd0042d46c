import { anyOf, timeLimit, toPartition, workLimit } from "@bicluster/core";
import {
  type Method,
  type MethodName,
  methodTable,
  type SolveOptions,
  type SolveProgress,
  solve,
} from "@bicluster/solver";
import { toFault } from "./fault.js";
import { familiesNamed, loadBackend, loadMethod } from "./plug-ins.js";
import type { Reply, Request } from "./protocol.js";

/** Answers one request on the solving thread. Never rejects. */
export async function serve(
  request: Request,
  reply: (reply: Reply) => void,
  { workers, stop }: Pick<SolveOptions, "workers" | "stop"> = {},
): Promise<void> {
  const { dataset, options, families, limits } = request;
  try {
    const method = await loadMethod(request.method);
    // A plug-in that is broken is reported at once. Ours load only when an LP is needed.
    const own = request.backend.url === undefined ? undefined : await loadBackend(request.backend);
    reply({ kind: "began", backend: mayUseLp(method) ? (own ?? request.backend).name : undefined });
    const result = await solve(dataset, {
      ...options,
      method,
      backend: own ?? (() => loadBackend(request.backend)),
      families: families && familiesNamed(families),
      workers,
      stop: anyOf(stop, timeLimit(limits.seconds), workLimit(limits.work)),
      onProgress: progressSender(reply),
    });
    const partition = toPartition(dataset.instance, result.biclusters);
    reply({ kind: "solved", result: { ...result, biclusters: [] }, partition });
  } catch (error) {
    reply({ kind: "failed", fault: toFault(error) });
  }
}

/** Whether `auto` does may depend on another thread's work, which a result must not show. */
function mayUseLp(method: MethodName | Method): boolean {
  return typeof method === "function" || method === "auto" || methodTable[method]?.needsBackend;
}

/**
 * Sends every event, since any may be the last before a fault or a long LP solve. Only the fields
 * that changed are sent, so a rising bound does not copy the partition again.
 */
function progressSender(reply: (reply: Reply) => void): (progress: SolveProgress) => void {
  let sent: Partial<SolveProgress> = {};
  return (progress) => {
    const changed = Object.entries(progress).filter(
      ([name, value]) => value !== sent[name as keyof SolveProgress],
    );
    // A plug-in may improve its partition in place.
    if (progress.cost !== sent.cost) changed.push(["partition", progress.partition]);
    sent = progress;
    reply({ kind: "progress", changes: Object.fromEntries(changed) });
  };
}

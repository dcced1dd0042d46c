// The entry of each helper: a further thread, which does jobs for the one that solves.
import { type MessagePort, workerData } from "node:worker_threads";
import { anyOf, type Progress, type StopCriterion, timeLimit, workLimit } from "@bicluster/core";
import { runTask } from "@bicluster/solver";
import { toFault } from "./fault.js";
import { loadBackend } from "./plug-ins.js";
import { claim, type JobReply, type Offer, type Ticketed } from "./threads/job.js";
import { whenRaised } from "./threads/stop-flag.js";

const SECONDS_BETWEEN_EVENTS = 0.05;
/** The caller re-costs each event, so those of a large instance come more rarely. */
const SECONDS_PER_VERTEX = 2e-6;

const port: MessagePort = workerData;
/** A job may wait for its back end to load, and the next must not begin meanwhile. */
let lastJob = Promise.resolve();

port.on("message", ({ ticket, content: offer }: Ticketed<Offer>) => {
  const reply = (content: JobReply): void => port.postMessage({ ticket, content });
  lastJob = lastJob.then(() => (claim(offer) ? doJob(offer, reply) : undefined));
});

async function doJob(offer: Offer, reply: (reply: JobReply) => void): Promise<void> {
  const { task, input, spent } = offer;
  let pending: Progress | undefined;
  let due = 0;
  const sendIfDue = (seconds: number): void => {
    if (!pending || seconds < due) return;
    reply({ kind: "progress", progress: pending });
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
  const secondsLeft = Math.max(0, offer.deadline - Date.now()) / 1000;
  const limits = [workLimit(offer.work), timeLimit(Math.min(offer.seconds, secondsLeft))];
  try {
    const output = await runTask(task, input, {
      stop: anyOf(report, ...offer.flags.map(whenRaised), ...limits),
      backend: () => loadBackend(offer.backend),
      onProgress: offer.wantsProgress ? onProgress : undefined,
    }).finally(() => sendIfDue(Infinity));
    reply({ kind: "done", output });
  } catch (error) {
    reply({ kind: "failed", fault: toFault(error) });
  }
}

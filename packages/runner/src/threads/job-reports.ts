// What a job on another thread tells its caller while it runs.
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Meter, Progress } from "@bicluster/core";

/** Returns a function that adds to `meter` what a job has spent since the last call. */
export function charger(meter: Meter, spent: Float64Array): () => void {
  let [work, nodes] = [0, 0];
  return () => {
    const [workNow, nodesNow] = spent;
    meter.work += workNow - work;
    meter.nodes += nodesNow - nodes;
    [work, nodes] = [workNow, nodesNow];
  };
}

/** Passes a job's events on until its answer is in, the last event included. */
export async function relaying<Answer>(
  answer: Promise<Answer>,
  port: MessagePort,
  onProgress: (progress: Progress) => void,
): Promise<Answer> {
  const failure = new Promise<never>((_, reject) => {
    port.on("message", (progress) => {
      try {
        onProgress(progress);
      } catch (error) {
        reject(error);
      }
    });
  });
  try {
    const value = await Promise.race([answer, failure]);
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port))
      onProgress(next.message);
    return value;
  } finally {
    port.close();
  }
}

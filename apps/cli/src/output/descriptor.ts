import fs from "node:fs";
import { noteProgress } from "../interrupt.js";

type Failure = NodeJS.ErrnoException | null | undefined;

const MILLISECONDS_TO_RETRY = 5;

/** Standard output and standard error may be one pipe, so all writes keep one order. */
let queue: Promise<Failure> | undefined;

/** Writes to an open descriptor. Never rejects: resolves to the failure, if there is one. */
export function writeDescriptor(descriptor: number, text: string): Promise<Failure> {
  const now = (): Promise<Failure> => write(descriptor, text).catch((error) => error);
  const done: Promise<Failure> = (queue ? queue.then(now) : now()).finally(() => {
    noteProgress();
    if (queue === done) queue = undefined;
  });
  queue = done;
  return done;
}

/**
 * Node's own streams serve terminals only. They take as long to set up as a small solve, and on a
 * full pipe they block the thread that would have to hear a signal.
 */
async function write(descriptor: number, text: string): Promise<Failure> {
  const stats = fs.fstatSync(descriptor);
  if (stats.isCharacterDevice() && (descriptor === 1 || descriptor === 2)) {
    return new Promise((resolve) => terminalOf(descriptor).write(text, resolve));
  }
  for (let rest = Buffer.from(text); rest.length > 0; ) {
    const count = stats.isFile() ? fs.writeSync(descriptor, rest) : await send(descriptor, rest);
    rest = rest.subarray(count);
  }
  return undefined;
}

export function terminalOf(descriptor: number): NodeJS.WriteStream {
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  // A failure reaches the write's own callback; unheard, the event would end the process.
  return stream.off("error", ignore).on("error", ignore);
}

function ignore(): void {}

function send(descriptor: number, bytes: Buffer): Promise<number> {
  return new Promise((resolve, reject) => {
    fs.write(descriptor, bytes, (error, count) => {
      if (error?.code === "EAGAIN") setTimeout(resolve, MILLISECONDS_TO_RETRY, 0);
      else if (error) reject(error);
      else resolve(count);
    });
  });
}

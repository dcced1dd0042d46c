import fs from "node:fs";
import { InputError } from "@bicluster/core";
import { fileFault } from "@bicluster/io";
import { BATCH_VERSION, type Entry, keyOf, LINE_START, type Line, toEntry } from "./line.js";

const NEWLINE = 10;

/** Reads what a batch's output already holds, by key, and mends a last line that was cut off. */
export async function resume(
  path: string,
  warn: (warning: string) => void,
): Promise<Map<string, Entry>> {
  const done = new Map<string, Entry>();
  try {
    if (!fs.statSync(path, { throwIfNoEntry: false })?.isFile()) return done;
    let number = 0;
    for await (const { text, start, isEnded } of linesOf(path)) {
      const place = `${path}, line ${++number}`;
      const line = text.trim() === "" ? undefined : parseLine(text, place);
      if (line) done.set(keyOf(line), toEntry(line));
      if (!isEnded && line) fs.appendFileSync(path, "\n");
      else if (!isEnded) fs.truncateSync(path, start);
      else if (!line && text.trim() !== "") warn(`${place} is damaged, and is passed over.`);
    }
  } catch (error) {
    throw fileFault("read", path, error);
  }
  return done;
}

export interface Journal {
  append(text: string): Promise<void>;
  close(): Promise<void>;
}

/** Lines are written one after another, so that a kill can cut only the last. */
export async function openJournal(path: string): Promise<Journal> {
  const refuse = (error: unknown): never => {
    throw fileFault("write", path, error);
  };
  const file = await fs.promises.open(path, "a").catch(refuse);
  let written = Promise.resolve();
  return {
    append(text) {
      written = written.then(() => file.appendFile(text).catch(refuse));
      return written;
    },
    close: () => file.close(),
  };
}

function parseLine(text: string, place: string): Line | undefined {
  // Concatenating a shard that was cut off glues its fragment to the front of a whole line.
  const start = Math.max(0, text.lastIndexOf(LINE_START));
  let line: (Line & { batchVersion?: number }) | undefined;
  try {
    line = JSON.parse(text.slice(start));
  } catch {
    if (text.startsWith(LINE_START.slice(0, text.length)) || /^\0+$/.test(text)) return undefined;
  }
  if (line?.batchVersion === BATCH_VERSION) return line;
  const what = line?.batchVersion
    ? `has batch format ${line.batchVersion}, which this version cannot continue`
    : "was not written by batch";
  throw new InputError(`${place} ${what}. Give -o another file.`);
}

async function* linesOf(
  path: string,
): AsyncGenerator<{ text: string; start: number; isEnded: boolean }> {
  let pieces: Buffer[] = [];
  let start = 0;
  for await (const chunk of fs.createReadStream(path) as AsyncIterable<Buffer>) {
    let from = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, from)) {
      const bytes = Buffer.concat([...pieces, chunk.subarray(from, end)]);
      yield { text: bytes.toString(), start, isEnded: true };
      [pieces, start, from] = [[], start + bytes.length + 1, end + 1];
    }
    if (from < chunk.length) pieces.push(chunk.subarray(from));
  }
  if (pieces.length > 0) yield { text: Buffer.concat(pieces).toString(), start, isEnded: false };
}

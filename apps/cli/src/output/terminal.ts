import { printable } from "@bicluster/insight";
import { fileFault } from "@bicluster/io";
import { terminalOf, writeDescriptor } from "./descriptor.js";

const CLEAR_LINE = "\r\x1b[K";
const WRITE_CHARACTERS = 65_536;

const [STDOUT, STDERR] = [1, 2];
const READER_GONE = ["EPIPE", "ERR_STREAM_DESTROYED", "ECONNRESET"];

const told = new Set<string>();
let showsStatus = false;

/** One line on standard error. */
export function tell(line: string): void {
  clearStatus();
  void writeDescriptor(STDERR, `${printable(line)}\n`);
}

export function tellOnce(line: string): void {
  if (!told.has(line)) tell(line);
  told.add(line);
}

export function warn(warning: string): void {
  tellOnce(`warning: ${warning}`);
}

/** A line that overwrites itself, on a terminal only. */
export function showStatus(line: string): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  drawStatus(line.slice(0, (process.stderr.columns || 80) - 1));
  showsStatus = true;
}

export function clearStatus(): void {
  if (showsStatus) drawStatus("");
  showsStatus = false;
}

/** Not queued, so that it shows while this thread is busy reading. */
function drawStatus(line: string): void {
  terminalOf(STDERR).write(CLEAR_LINE + line);
}

/** Writes to standard output. Resolves to false once its reader has gone, as `head` does. */
export async function print(
  pieces: Iterable<string>,
  descriptor: number = STDOUT,
): Promise<boolean> {
  clearStatus();
  for (const text of gathered(pieces)) {
    const error = await writeDescriptor(descriptor, text);
    // A terminal fails only when it has hung up.
    if (READER_GONE.includes(`${error?.code}`) || (error && process.stdout.isTTY)) return false;
    if (error) throw descriptor === STDOUT ? fileFault("write", "standard output", error) : error;
  }
  return true;
}

/** Joins small pieces, so that there are few writes. */
export function* gathered(pieces: Iterable<string>): Generator<string> {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < WRITE_CHARACTERS) continue;
    yield text;
    text = "";
  }
  if (text !== "") yield text;
}

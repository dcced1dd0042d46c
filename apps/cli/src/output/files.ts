import fs from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { InputError } from "@bicluster/core";
import { fileFault } from "@bicluster/io";
import { STANDARD_INPUT } from "../input.js";
import { noteProgress, whileDrafting } from "../interrupt.js";
import { gathered, print } from "./terminal.js";

const OWN_DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);
const PRIVATE = 0o600;

/** Refuses a path that cannot be written, or that is one of the inputs, before any work is done. */
export function checkWritable(path: string, inputs: readonly string[]): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[/\\]$/.test(path))
      throw Object.assign(new Error(), { code: "EISDIR" });
    if (existing?.isFile() && inputs.some((input) => isSameFile(input, existing))) {
      throw new InputError(`Cannot write ${path}: it is the input. Give another name.`);
    }
    const target = targetOf(path);
    if (existing && typeof target === "number") return;
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (isStream(path)) return;
    const trial = draftFor(typeof target === "number" ? path : target);
    fs.writeFileSync(trial, "");
    fs.rmSync(trial);
  } catch (error) {
    throw fileFault("write", path, error);
  }
}

/** Whether `path` is a pipe or a device, which can block and cannot be replaced. */
export function isStream(path: string): boolean {
  return fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false;
}

/** To a file where one is named, and else to standard output. */
export async function writeTo(path: string | undefined, pieces: Iterable<string>): Promise<void> {
  try {
    const target = path === undefined ? 1 : targetOf(path);
    if (typeof target === "number") await print(pieces, target);
    else if (isStream(target)) await fs.promises.writeFile(target, noted(gathered(pieces)));
    else await replace(target, /\.gz$/i.test(`${path}`) ? await gzipped(pieces) : gathered(pieces));
  } catch (error) {
    throw fileFault("write", path ?? "standard output", error);
  }
}

/** Writes beside the target and then renames, so that the file is whole or as it was. */
function replace(target: string, content: Iterable<string> | AsyncIterable<Buffer>): Promise<void> {
  const existing = fs.statSync(target, { throwIfNoEntry: false });
  const draft = draftFor(target);
  return whileDrafting(draft, async () => {
    await fs.promises.writeFile(draft, content, { mode: existing && PRIVATE, flush: true });
    if (!existing || takesPlaceOf(draft, existing)) fs.renameSync(draft, target);
    else await fs.promises.writeFile(target, fs.createReadStream(draft), { flush: true });
  });
}

/** Gives the draft the old file's owner and mode. False where a rename would lose any of it. */
function takesPlaceOf(draft: string, { uid, gid, mode, nlink }: fs.Stats): boolean {
  try {
    fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    return nlink === 1;
  } catch {
    return false;
  }
}

/** Where the links lead, even if nothing is there yet; or the descriptor that `/dev/stdout` means. */
function targetOf(path: string): string | number {
  const place = join(fs.realpathSync.native(dirname(path)), basename(path));
  const descriptor = OWN_DESCRIPTOR.exec(place)?.[1];
  if (descriptor) return Number(descriptor);
  if (!fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
  const next = fs.readlinkSync(place);
  return targetOf(isAbsolute(next) ? next : `${dirname(place)}/${next}`);
}

function* noted(pieces: Iterable<string>): Iterable<string> {
  for (const piece of pieces) {
    yield piece;
    noteProgress();
  }
}

async function gzipped(pieces: Iterable<string>): Promise<AsyncIterable<Buffer>> {
  const [{ Readable }, { createGzip }] = await Promise.all([
    import("node:stream"),
    import("node:zlib"),
  ]);
  return Readable.from(gathered(pieces)).pipe(createGzip());
}

function draftFor(target: string): string {
  return join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}.tmp`);
}

function isSameFile(input: string, { dev, ino }: fs.Stats): boolean {
  try {
    const stats = input === STANDARD_INPUT ? fs.fstatSync(0) : fs.statSync(input);
    return stats.dev === dev && stats.ino === ino;
  } catch {
    // Reading the input reports this in better words.
    return false;
  }
}

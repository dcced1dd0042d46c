// Public data stays out of the repository. A manifest says where each file is, and whose it is.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { InputError } from "@bicluster/core";
import { inApps } from "../processes.js";
import { conversions } from "./conversions.js";
import { readBytes, readTsv } from "./tsv.js";

interface PublicFile {
  /** Its path within the data folder. */
  readonly file: string;
  /** Empty where none is known. Several are parted by spaces. */
  readonly address: string;
  /** A name in `conversions`. Empty where the download is the file. */
  readonly conversion: string;
  /** Of the file's contents without gzip, which servers apply anew from time to time. */
  readonly sha256: string;
  readonly credit: string;
}

const DOWNLOAD_SECONDS = 300;

export function defaultDataFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "bicluster");
}

export async function readManifest(): Promise<PublicFile[]> {
  const lines = await readTsv(inApps("bench/tables/manifest.tsv"));
  return lines.map(({ file, address, conversion, sha256, credit }) => ({
    file,
    address,
    conversion,
    sha256,
    credit,
  }));
}

export function unzipped(bytes: Buffer): Buffer {
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
}

/** The path of a file in the manifest, or nothing after saying why it cannot be had. */
export async function publicFile(file: string, data: string): Promise<string | undefined> {
  const entry = (await readManifest()).find((listed) => listed.file === file);
  if (!entry) throw new InputError(`${file} is not in apps/bench/tables/manifest.tsv. Add it.`);
  return obtain(entry, data).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    console.error(`Skipped: ${error.message}`);
    return undefined;
  });
}

/** The path of a checked copy in `folder`. It is downloaded if it is not there yet. */
export async function obtain(entry: PublicFile, folder: string): Promise<string> {
  const path = join(folder, entry.file);
  if (existsSync(path)) {
    checkedContents(entry, await readBytes(path), path, "Remove it, or give another --data.");
    return path;
  }
  const byHand = `Put a copy at ${path}. It is from: ${entry.credit}.`;
  if (!entry.address) throw new InputError(`${entry.file} has no address. ${byHand}`);
  console.error(`Downloading ${entry.address} (${entry.credit})`);
  try {
    const downloads = await Promise.all(entry.address.split(" ").map(download));
    const bytes = await conversions[entry.conversion](downloads, entry.file);
    const contents = checkedContents(entry, bytes, entry.address, byHand);
    await mkdir(dirname(path), { recursive: true });
    // A run that is stopped here must leave nothing that looks like the file.
    await writeFile(`${path}.part`, path.endsWith(".gz") ? gzipSync(contents) : contents);
    await rename(`${path}.part`, path);
    return path;
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    const reason = error.cause instanceof Error ? error.cause.message : error.message;
    throw new InputError(`Cannot get ${entry.file} from ${entry.address} (${reason}). ${byHand}`);
  }
}

async function download(address: string): Promise<Buffer> {
  const response = await fetch(address, { signal: AbortSignal.timeout(1000 * DOWNLOAD_SECONDS) });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return Buffer.from(await response.arrayBuffer());
}

function checkedContents(entry: PublicFile, bytes: Buffer, origin: string, remedy: string): Buffer {
  try {
    const contents = unzipped(bytes);
    if (createHash("sha256").update(contents).digest("hex") === entry.sha256) return contents;
  } catch {
    // A broken archive is a wrong file like any other.
  }
  throw new InputError(`${origin} does not have the checksum in the manifest. ${remedy}`);
}

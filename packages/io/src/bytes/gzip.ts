import { InputError } from "@bicluster/core";
import { checkLimit } from "../limits.js";

const SLICE_BYTES = 16_384;
/** Larger output is measured first and stored on a second pass, so a refusal takes no memory. */
const KEPT_BYTES = 64_000_000;

/** Resolves to whether the data was whole. */
export type Inflate = (
  slices: Iterable<Uint8Array<ArrayBuffer>>,
  take: (chunk: Uint8Array) => void,
) => Promise<boolean>;

export async function gunzip(
  packed: Uint8Array,
  report: (share: number) => void,
): Promise<Uint8Array> {
  // The platform's own is much the faster, but browsers and Node 24 stop after one member.
  const bytes =
    (await collect(packed, inflateNatively, report)) ??
    (await collect(packed, (await import("./gzip-members.js")).memberInflater(packed), report));
  if (bytes) return bytes;
  throw new InputError("The gzip data is cut short or damaged. Download or pack it again.");
}

async function collect(
  packed: Uint8Array,
  inflate: Inflate,
  report: (share: number) => void,
): Promise<Uint8Array | undefined> {
  function* slices(pass: number): Generator<Uint8Array<ArrayBuffer>> {
    for (let at = 0; at < packed.length; at += SLICE_BYTES) {
      report((pass + at / packed.length) / 2);
      yield packed.slice(at, at + SLICE_BYTES);
    }
  }
  const kept: Uint8Array[] = [];
  let length = 0;
  const isWhole = await inflate(slices(0), (chunk) => {
    length += chunk.length;
    checkLimit("bytes", length, "Once unpacked, the file");
    if (length <= KEPT_BYTES) kept.push(chunk);
    else kept.length = 0;
  });
  if (!isWhole) return undefined;
  const bytes = new Uint8Array(length);
  let filled = 0;
  const append = (chunk: Uint8Array): void => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  };
  if (length <= KEPT_BYTES) kept.forEach(append);
  else await inflate(slices(1), append);
  return bytes;
}

const inflateNatively: Inflate = async (slices, take) => {
  const { readable, writable } = new DecompressionStream("gzip");
  const reader = readable.getReader();
  const feed = async (): Promise<void> => {
    const writer = writable.getWriter();
    for (const slice of slices) await writer.write(slice);
    await writer.close();
  };
  // Any failure also reaches the reader, which reports it.
  feed().catch(() => {});
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) take(next.value);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) return false;
    await reader.cancel();
    throw error;
  }
};

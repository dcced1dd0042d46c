import { InputError } from "@bicluster/core";
import type { Remarks } from "../remarks.js";
import { faultAt, quoted } from "../wording.js";
import { startsWith } from "./signature.js";

const BLOCK_BYTES = 65_536;
const LINE_END = 10;
const HIGH_BITS = 0x80808080 | 0;

/** Decodes a piece at a time, so that no string as long as the file exists. */
export function* decode(
  bytes: Uint8Array,
  encoding: string,
  report?: (share: number) => void,
): Generator<string> {
  const decoder = new TextDecoder(encoding);
  const isUtf8 = encoding === "utf-8";
  for (let at = 0; at < bytes.length; ) {
    const end = isUtf8 ? utf8PieceEnd(bytes, at) : at + BLOCK_BYTES;
    yield decoder.decode(bytes.subarray(at, end), { stream: !isUtf8 });
    report?.(Math.min(1, end / bytes.length));
    at = end;
  }
  yield decoder.decode();
}

/** Ending on a whole character allows the decoder's fast path, and on a whole line spares a copy. */
function utf8PieceEnd(bytes: Uint8Array, start: number): number {
  let end = start + BLOCK_BYTES;
  const lineEnd = bytes.subarray(end, end + BLOCK_BYTES).indexOf(LINE_END);
  if (lineEnd >= 0) return end + lineEnd + 1;
  for (let extra = 0; extra < 3 && bytes[end] >> 6 === 0b10; extra++) end++;
  return end;
}

export function chooseEncoding(
  bytes: Uint8Array,
  given: string | undefined,
  remarks: Remarks,
): string {
  if (given !== undefined) return knownEncoding(given);
  const wide = utf16Order(bytes);
  if (wide) return wide;
  if (isBinary(bytes)) {
    throw new InputError("The file holds binary data, not text. Give a text file or an .xlsx.");
  }
  if (isSurelyAscii(bytes) || isUtf8(bytes)) return "utf-8";
  rejectMixture(bytes);
  remarks.warnings.push(
    "The text is not UTF-8 and was read as Windows-1252. If labels look wrong, give --encoding.",
  );
  return "windows-1252";
}

function knownEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InputError(
      `The encoding ${quoted(label)} is unknown. Give one such as utf-8, windows-1251 or gbk.`,
    );
  }
}

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const head = bytes.subarray(0, 512);
  const [even, odd] = [0, 1].map(
    (parity) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length,
  );
  if (Math.abs(even - odd) <= head.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function isBinary(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, 2048);
  // Fixed-width exports pad text with zeros, so those alone prove little.
  const controls = head.filter((byte) => byte > 0 && (byte < 9 || (byte > 13 && byte < 26)));
  const zeros = head.filter((byte) => byte === 0);
  return controls.length > 1 + head.length / 50 || zeros.length > head.length * 0.75;
}

/** Four bytes at a time, which is several times as fast as decoding, where they are aligned. */
function isSurelyAscii(bytes: Uint8Array): boolean {
  if (bytes.byteOffset % 4 !== 0) return false;
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  for (let at = 0; at < words.length; at += BLOCK_BYTES) {
    if (unionOf(words.subarray(at, at + BLOCK_BYTES)) & HIGH_BITS) return false;
  }
  return bytes.subarray(4 * words.length).every((byte) => (byte & HIGH_BITS) === 0);
}

function unionOf(words: Int32Array): number {
  let bits = 0;
  for (let at = 0; at < words.length; at++) bits |= words[at];
  return bits;
}

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (let at = 0; at < bytes.length; ) {
      const end = utf8PieceEnd(bytes, at);
      decoder.decode(bytes.subarray(at, end));
      at = end;
    }
    return true;
  } catch {
    return false;
  }
}

/** Valid UTF-8 letters beside invalid bytes: a damaged file, or a code page of East Asia. */
function rejectMixture(bytes: Uint8Array): void {
  let hasUtf8 = startsWith(bytes, "\xef\xbb\xbf");
  let line = 1;
  let found = false;
  for (const piece of decode(bytes, "utf-8")) {
    hasUtf8 ||= /[\x80-\ufffc]/.test(piece);
    if (found) continue;
    line += piece.split("\ufffd", 1)[0].split("\n").length - 1;
    found = piece.includes("\ufffd");
  }
  if (!hasUtf8) return;
  throw faultAt(
    line,
    "a byte is not UTF-8, though other text is. Mend it, or give --encoding (utf-8 lets it pass).",
  );
}

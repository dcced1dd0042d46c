import { checkLimit } from "../limits.js";
import type { Remarks } from "../remarks.js";
import { chooseEncoding, decode } from "./encoding.js";

/** Whole lines joined by `\n`, the first of which is line number `line`. */
export interface Block {
  readonly text: string;
  readonly line: number;
}

/** Decoded text, which can be gone through any number of times. */
export interface Text extends Iterable<Block> {
  /** In bytes. */
  readonly size: number;
  countLines(): number;
}

/** A block of one line. */
export type Line = Block;

export function toText(
  bytes: Uint8Array,
  given: string | undefined,
  remarks: Remarks,
  report?: (share: number) => void,
): Text {
  const encoding = chooseEncoding(bytes, given, remarks);
  return {
    [Symbol.iterator]: () => blocksOf(decode(bytes, encoding, report)),
    size: bytes.length,
    countLines: () => countLines(blocksOf(decode(bytes, encoding))),
  };
}

function* blocksOf(pieces: Iterable<string>): Generator<Block> {
  let line = 1;
  let open = "";
  let afterReturn = false;
  for (const raw of pieces) {
    const piece = tidy(afterReturn && raw.startsWith("\n") ? raw.slice(1) : raw);
    afterReturn = raw.endsWith("\r");
    const end = piece.lastIndexOf("\n");
    checkLimit("lineLength", open.length + (end < 0 ? piece.length : 0), `Line ${line}`);
    if (end < 0) {
      open += piece;
      continue;
    }
    yield { text: open + piece.slice(0, end), line };
    line += countLineEnds(piece);
    open = piece.slice(end + 1);
  }
  if (open !== "") yield { text: open, line };
}

/** One kind of line end, and none of the padding and end marks that old exporters leave. */
function tidy(piece: string): string {
  let text = piece.includes("\r") ? piece.replace(/\r\n?/g, "\n") : piece;
  for (const stray of ["\0", "\x1a", "\ufeff"]) {
    if (text.includes(stray)) text = text.replaceAll(stray, "");
  }
  return text;
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function countLines(source: Iterable<Block>): number {
  let last: Block = { text: "", line: 0 };
  for (const block of source) last = block;
  return last.line + countLineEnds(last.text);
}

/** The lines that hold anything, except the fences around text copied from Markdown. */
export function* linesOf(source: Iterable<Block>): Generator<Line> {
  for (const block of source) {
    if (!/\S/.test(block.text)) continue;
    let line = block.line;
    for (const text of block.text.split("\n")) {
      if (/\S/.test(text) && !text.startsWith("```")) yield { text, line };
      line++;
    }
  }
}

/** The first lines: `count` of them, or fewer where they are long. */
export function headOf(source: Text, count: number): Line[] {
  const head: Line[] = [];
  let length = 0;
  for (const line of linesOf(source)) {
    head.push(line);
    length += line.text.length;
    if (head.length === count || (length > 100_000 && head.length >= 4)) break;
  }
  return head;
}

import Papa from "papaparse";
import { type Block, countLineEnds, linesOf } from "../bytes/text.js";
import { checkLimit } from "../limits.js";
import { faultAt } from "../wording.js";
import { isBlank } from "./cell.js";

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** The cells that a workbook stores as numbers, whose decimal mark is never in doubt. */
  readonly typed?: readonly boolean[];
}

/** As separators: any run of white space, and nothing, as in rows like `0110`. */
export const WHITE_SPACE = " ";
export const NO_SEPARATOR = "";

const NO_BREAK_SPACES = "\u00a0\u202f";
/** Unicode keeps these for a program's own use. */
const STAND_INS = "\ufdd0\ufdd1";
/** A no-break space inside a word or before a group of thousands, but not between two numbers. */
const NAME_JOINT =
  /(?<=[^\s\d])[\u00a0\u202f](?=\S)|(?<=\d)[\u00a0\u202f](?=[^\s\d.+-]|\d{3}(?!\d))/g;

export function* rowsOf(source: Iterable<Block>, separator: string): Generator<Row> {
  if (separator !== WHITE_SPACE && separator !== NO_SEPARATOR) {
    const blocks = source[Symbol.iterator]();
    for (let next = blocks.next(); !next.done; next = blocks.next()) {
      yield* delimitedFrom(next.value, blocks, separator);
    }
    return;
  }
  for (const { text, line } of linesOf(source)) {
    yield { cells: separator === WHITE_SPACE ? words(text) : [...text.trim()], line };
  }
}

/** Splits at white space, except inside double quotes and at a no-break space inside a name. */
export function words(text: string): string[] {
  if (text.includes("\u00a0") || text.includes("\u202f")) {
    const guarded = text.replace(NAME_JOINT, (space) => STAND_INS[NO_BREAK_SPACES.indexOf(space)]);
    const restore = (standIn: string): string => NO_BREAK_SPACES[STAND_INS.indexOf(standIn)];
    return splitWords(guarded).map((word) => word.replace(/[\ufdd0\ufdd1]/g, restore));
  }
  return splitWords(text);
}

function splitWords(text: string): string[] {
  if (text.includes('"')) {
    return Array.from(text.matchAll(/"((?:[^"\\]|\\.|""){0,2000})"(?!\S)|\S+/g), ([word, inner]) =>
      inner === undefined ? word : inner.replace(/\\"|""/g, '"'),
    );
  }
  const trimmed = text.trim();
  // Splitting at a plain space is several times faster than at a pattern.
  return trimmed.includes("  ") || /[^\S ]/.test(trimmed)
    ? trimmed.split(/\s+/)
    : trimmed.split(" ");
}

/** The number of cells up to the last that holds anything. */
export function usedLength({ cells }: Row): number {
  let length = cells.length;
  while (length > 0 && isBlank(cells[length - 1])) length--;
  return length;
}

export function filledCount({ cells }: Row): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

export function parseDelimited(text: string, separator: string): Papa.ParseResult<string[]> {
  // Papa Parse sees a quote only at the very start of a cell, but people write `a, "b"`.
  const tight = text.includes(`${separator} "`)
    ? text.replace(/"[^"]*"| +/g, (match, at) =>
        match[0] === " " && text[at + match.length] === '"' ? "" : match,
      )
    : text;
  return Papa.parse<string[]>(tight, { delimiter: separator, newline: "\n" });
}

/** The rows of a block. One that ends inside a quoted cell takes `more` for the rest of that cell. */
export function delimitedFrom(
  first: Block,
  more: Iterator<Block>,
  separator: string,
): Iterable<Row> {
  const { line } = first;
  let { text } = first;
  for (;;) {
    const parsed = parseDelimited(text, separator);
    const { length } = text;
    if (parsed.errors.at(-1)?.code === "MissingQuotes") {
      checkLimit("lineLength", length, `A quoted cell after line ${line}`);
      for (let next = more.next(); !next.done; next = more.next()) {
        text += `\n${next.value.text}`;
        if (text.length >= 2 * length) break;
      }
    }
    if (text.length === length) return withLineNumbers(parsed, { text, line });
  }
}

function* withLineNumbers(
  { data, errors }: Papa.ParseResult<string[]>,
  block: Block,
): Generator<Row> {
  const hasQuotes = block.text.includes('"');
  const faultyRow = errors[0]?.row;
  let line = block.line;
  for (let at = 0; at < data.length; at++) {
    if (at === faultyRow) {
      throw faultAt(line, 'a quoted cell is not closed properly. Write a quote inside it as "".');
    }
    const cells = data[at];
    if (cells.length > 1 || !cells[0].startsWith("```")) yield { cells, line };
    line++;
    if (hasQuotes) for (const cell of cells) line += countLineEnds(cell);
  }
}

// The quick way through a text. It splits ordinary lines itself, and leaves the rest to rows.ts.
import type { Block, Line } from "../bytes/text.js";
import { Cells, type Scan } from "./cells.js";
import { LAST_ASCII } from "./codes.js";
import { delimitedFrom, type Row, rowsOf, WHITE_SPACE, words } from "./rows.js";

const [TAB, LINE_END, SPACE, QUOTE, BACKTICK] = [9, 10, 32, 34, 96];
const UNUSUAL = -1;

/** Adds the cells of the line at `start`, and returns where it ends, or `UNUSUAL`. */
type Split = (cells: Cells, start: number, separator: number) => number;

/** The same rows as `rowsOf`, and perhaps more empty ones. */
export function scanText(text: Iterable<Block>, separator: string): Scan {
  if (separator === WHITE_SPACE) {
    return scanBlocks(text, splitWords, SPACE, (line) => ({ ...line, cells: words(line.text) }));
  }
  if (separator.length === 1 && separator.charCodeAt(0) <= LAST_ASCII)
    return scanBlocks(text, splitDelimited, separator.charCodeAt(0));
  return scanRows({ [Symbol.iterator]: () => rowsOf(text, separator) });
}

/** For formats whose cells never span lines. `splitLine` takes any line with an unusual quote. */
export function scanTabs(text: Iterable<Block>, splitLine: (line: Line) => Row): Scan {
  return scanBlocks(text, splitDelimited, TAB, splitLine);
}

export function scanRows(rows: Iterable<Row>): Scan {
  return (visit) => {
    const cells = new Cells();
    for (const row of rows) visit(cells.load(row));
  };
}

function scanBlocks(
  source: Iterable<Block>,
  split: Split,
  separator: number,
  splitLine?: (line: Line) => Row,
): Scan {
  return (visit) => {
    // Unusual rows have cells of their own, so that the block's text stays loaded.
    const [cells, unusual] = [new Cells(), new Cells()];
    const blocks = source[Symbol.iterator]();
    for (let next = blocks.next(); !next.done; next = blocks.next()) {
      const { text } = next.value;
      cells.setText(text);
      for (let start = 0, { line } = next.value; start < text.length; line++) {
        cells.begin(line);
        let end = cells.codes[start] === BACKTICK ? UNUSUAL : split(cells, start, separator);
        if (end !== UNUSUAL) visit(cells);
        else if (splitLine) {
          end = text.indexOf("\n", start);
          if (end < 0) end = text.length;
          const isFence = text.startsWith("```", start);
          if (!isFence) visit(unusual.load(splitLine({ text: text.slice(start, end), line })));
        } else {
          const rest = { text: text.slice(start), line };
          for (const row of delimitedFrom(rest, blocks, String.fromCharCode(separator))) {
            visit(unusual.load(row));
          }
          break;
        }
        start = end + 1;
      }
    }
  };
}

const splitDelimited: Split = (cells, start, separator) => {
  const { codes } = cells;
  const { length } = cells.text;
  let first = start;
  for (let at = start; at < length; at++) {
    const code = codes[at];
    if (code === separator) {
      cells.add(first, at);
      first = at + 1;
    } else if (code <= QUOTE) {
      if (code === LINE_END) {
        cells.add(first, at);
        return at;
      }
      if (code !== QUOTE) continue;
      const close = at === first ? closingQuote(codes, at, length) : UNUSUAL;
      if (close === UNUSUAL) return UNUSUAL;
      cells.add(at + 1, close);
      at = close + 1;
      if (at === length || codes[at] === LINE_END) return at;
      if (codes[at] !== separator) return UNUSUAL;
      first = at + 1;
    }
  }
  cells.add(first, length);
  return length;
};

function closingQuote(codes: Uint8Array, open: number, length: number): number {
  for (let at = open + 1; at < length; at++) {
    const code = codes[at];
    if (code === QUOTE) return at;
    if (code === LINE_END) break;
  }
  return UNUSUAL;
}

const splitWords: Split = (cells, start) => {
  const { codes } = cells;
  const { length } = cells.text;
  let first = start;
  let at = start;
  for (; at < length; at++) {
    const code = codes[at];
    if (code > LAST_ASCII) return UNUSUAL;
    if (code > QUOTE) continue;
    if (code === LINE_END) break;
    if (code !== SPACE && code !== TAB) return UNUSUAL;
    if (at > first) cells.add(first, at);
    first = at + 1;
  }
  if (at > first) cells.add(first, at);
  return at;
};

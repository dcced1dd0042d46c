// The quick way through a text. It splits ordinary lines itself, and leaves the rest to rows.ts.
import type { Block, Line } from "../bytes/text.js";
import { Cells, type Scan } from "./cells.js";
import { delimitedFrom, type Row, rowsOf, WHITE_SPACE, words } from "./rows.js";

const [TAB, LINE_END, SPACE, QUOTE, BACKTICK, LAST_ASCII] = [9, 10, 32, 34, 96, 127];
const UNUSUAL = -1;

/** Adds the cells of the line at `start`, and returns where it ends, or `UNUSUAL`. */
type Split = (cells: Cells, text: string, start: number, separator: number) => number;

/** The same rows as `rowsOf`, and perhaps more empty ones. */
export function scanText(text: Iterable<Block>, separator: string): Scan {
  if (separator === WHITE_SPACE) {
    return scanBlocks(text, splitWords, SPACE, (line) => ({ ...line, cells: words(line.text) }));
  }
  if (separator.length === 1) return scanBlocks(text, splitDelimited, separator.charCodeAt(0));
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
    const cells = new Cells();
    const blocks = source[Symbol.iterator]();
    for (let next = blocks.next(); !next.done; next = blocks.next()) {
      const { text } = next.value;
      for (let start = 0, { line } = next.value; start < text.length; line++) {
        cells.begin(text, line);
        let end =
          text.charCodeAt(start) === BACKTICK ? UNUSUAL : split(cells, text, start, separator);
        if (end !== UNUSUAL) visit(cells);
        else if (splitLine) {
          end = text.indexOf("\n", start);
          if (end < 0) end = text.length;
          const isFence = text.startsWith("```", start);
          if (!isFence) visit(cells.load(splitLine({ text: text.slice(start, end), line })));
        } else {
          const rest = { text: text.slice(start), line };
          for (const row of delimitedFrom(rest, blocks, String.fromCharCode(separator))) {
            visit(cells.load(row));
          }
          break;
        }
        start = end + 1;
      }
    }
  };
}

const splitDelimited: Split = (cells, text, start, separator) => {
  const { length } = text;
  let first = start;
  for (let at = start; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code === separator) {
      cells.add(first, at);
      first = at + 1;
    } else if (code <= QUOTE) {
      if (code === LINE_END) {
        cells.add(first, at);
        return at;
      }
      if (code !== QUOTE) continue;
      const close = at === first ? closingQuote(text, at) : UNUSUAL;
      if (close === UNUSUAL) return UNUSUAL;
      cells.add(at + 1, close);
      at = close + 1;
      if (at === length || text.charCodeAt(at) === LINE_END) return at;
      if (text.charCodeAt(at) !== separator) return UNUSUAL;
      first = at + 1;
    }
  }
  cells.add(first, length);
  return length;
};

function closingQuote(text: string, open: number): number {
  for (let at = open + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at;
    if (code === LINE_END) break;
  }
  return UNUSUAL;
}

const splitWords: Split = (cells, text, start) => {
  const { length } = text;
  let first = start;
  let at = start;
  for (; at < length; at++) {
    const code = text.charCodeAt(at);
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

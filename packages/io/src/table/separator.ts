import type { Line } from "../bytes/text.js";
import { share } from "../share.js";
import { quoted } from "../wording.js";
import { isValue, kindOf } from "./cell.js";
import { NO_SEPARATOR, parseDelimited, WHITE_SPACE, words } from "./rows.js";

/** In order of preference: the later ones also turn up inside cells. */
const DELIMITERS = ["\t", ";", "::", "|", ","];
const NO_BREAK_SPACE = "\u00a0";
const CELLS_JUDGED = 30;

const names: Record<string, string> = {
  "\t": "tabs",
  ";": "semicolons",
  ",": "commas",
  [WHITE_SPACE]: "white space",
  [NO_SEPARATOR]: "a digit a cell",
};

export function describeSeparator(separator: string): string {
  return Object.hasOwn(names, separator) ? names[separator] : `separated by ${quoted(separator)}`;
}

/** Picks the separator that splits most of the first lines, and into most values. */
export function detectSeparator(head: readonly Line[]): string {
  const uncommented = head.filter(({ text }) => !/^\s*[#%]/.test(text));
  const lines = records(uncommented.length > 0 ? uncommented : head);
  if (lines.length > 1 && areBitStrings(lines)) return NO_SEPARATOR;
  // A table copied from a web page may have no other white space.
  const isUnbroken = (line: string): boolean => /^[^ \t,;|]*$/.test(line);
  if (lines.length > 0 && lines.every((line) => isUnbroken(line) && line.includes(NO_BREAK_SPACE)))
    return NO_BREAK_SPACE;
  // Cells may hold lists, as featureCounts' do, that outnumber the tabs between them.
  const tabs = new Set(lines.map((line) => line.trim().split("\t").length));
  if (lines.length > 1 && tabs.size === 1 && Math.min(...tabs) > 3 && !/\d +[-\d]/.test(lines[1]))
    return "\t";
  // Titles are at the top, so the lower lines are the better witnesses.
  const lower = lines.slice(Math.floor(lines.length / 3)).map((line) => line.slice(0, 2000));
  let best = { separator: WHITE_SPACE, score: 0, rows: [] as string[][] };
  for (const separator of DELIMITERS) {
    if (!lower.some((line) => line.includes(separator))) continue;
    const rows = lower.map((line) => parseDelimited(line, separator).data[0] ?? []);
    const split = share(rows, (cells) => cells.length > 1);
    const values = share(rows.flatMap(judged), isValue);
    const top = lines[0].includes(separator) ? 0.1 : 0;
    const score = split + values + top;
    if (split >= 0.5 && score > best.score) best = { separator, score, rows };
  }
  // As in `1,5 2,5`, or where tabs and spaces are mixed.
  const spacesFitBetter = !holdOnlyValues(best.rows) && holdOnlyValues(lower.map(words));
  return spacesFitBetter && hasSpacedNumbers(best.rows) ? WHITE_SPACE : best.separator;
}

/** Many baskets hold a single item, so a separator need not be on most lines. */
export function detectItemSeparator(head: readonly Line[]): string {
  const separator = detectSeparator(head);
  if (separator !== WHITE_SPACE && separator !== NO_SEPARATOR) return separator;
  const unquoted = head.map(({ text }) => text.replace(/"[^"]*"|^[#%@].*/g, "").trim());
  return DELIMITERS.find((mark) => unquoted.some((line) => line.includes(mark))) ?? WHITE_SPACE;
}

/** Joins the lines that a quoted cell spans. */
function records(head: readonly Line[]): string[] {
  const joined: string[] = [];
  let isOpen = false;
  for (const { text } of head) {
    joined.push(isOpen ? `${joined.pop()} ${text}` : text);
    const hasOddQuotes = text.split('"').length % 2 === 0;
    if (hasOddQuotes) isOpen = !isOpen && /(^|[,;|\t])"/.test(text);
  }
  return joined;
}

function areBitStrings(lines: readonly string[]): boolean {
  const bits = lines.map((line) => line.trim());
  return bits.every((line) => /^[01]{2,}$/.test(line));
}

function judged(cells: readonly string[]): string[] {
  return cells.slice(0, CELLS_JUDGED);
}

function holdOnlyValues(rows: readonly string[][]): boolean {
  const pastLabel = (cells: string[]): string[] => judged(cells).slice(1);
  return rows.every(
    (cells) => cells.length > 1 && pastLabel(cells).every((cell) => kindOf(cell) !== "text"),
  );
}

function hasSpacedNumbers(rows: readonly string[][]): boolean {
  return rows.some((cells) => judged(cells).some((cell) => /\d\s+[-\d]/.test(cell)));
}

/** Stands for an empty cell, which may mean 0, 1 or missing. */
export const BLANK: number = Number.MIN_VALUE;

export type DecimalMark = "point" | "comma";

export type CellKind = "blank" | "missing" | "number" | "mark" | "text";

const LONGEST_VALUE = 400;
const YES = /^(x|×|✓|✔|✔️|✅|true|t|yes|y|present|wahr|vrai|verdadero|verdadeiro|ja|oui|sí|sim)$/;
const NO = /^(false|f|no|n|absent|falsch|faux|falso|nein|non|não)$/;
const MISSING =
  /^(<?n\/?a>?|n\.[ad]\.|-?nan|null|none|nil|missing|\\n|[-–—.?]|#(n\/a|div\/0!|value!|ref!|num!|null!|name\?))$/;
const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/;
/** 1,234 and 1.234: a thousand and more to some, one and a bit to others. */
const TWO_WAYS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([-+]?[1-9]\d{0,2}([ ',.’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** A cell's value: `NaN` where it is missing, `BLANK` where it is empty, nothing for text. */
export function parseCell(cell: string, decimal: DecimalMark): number | undefined {
  const last = cell.charCodeAt(cell.length - 1) - 48;
  if (last >= 0 && last <= 9) {
    if (cell.length === 1) return last;
    // `Number` would also take 0x1f and 0b1, whose second character is a letter.
    if (cell.charCodeAt(1) <= 57 && (decimal === "point" || !cell.includes("."))) {
      const value = Number(cell);
      if (!Number.isNaN(value)) return value;
    }
  }
  if (cell === "") return BLANK;
  const word = spelling(cell);
  if (word === "") return BLANK;
  return word.length > LONGEST_VALUE ? undefined : (parseNumber(word, decimal) ?? parseWord(word));
}

export function kindOf(cell: string = ""): CellKind {
  const value = parseCell(cell, "point");
  if (value === undefined) return "text";
  if (value === BLANK) return "blank";
  if (Number.isNaN(value)) return "missing";
  return /\d/.test(cell) || parseWord(spelling(cell)) === undefined ? "number" : "mark";
}

export function isValue(cell: string | undefined): boolean {
  const kind = kindOf(cell);
  return kind === "number" || kind === "mark";
}

export function isBlank(cell: string = ""): boolean {
  return cell.trim() === "";
}

/** The decimal mark that a cell gives away; `either` for 1,234, and nothing for the rest. */
export function decimalMarkOf(cell: string): DecimalMark | "either" | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  const word = withLeadingSign(spelling(cell));
  if (TWO_WAYS.test(word)) return word.includes(",") ? "either" : undefined;
  if (parseNumber(word, "point") === undefined) return undefined;
  const [, , thousands, fraction] = GROUPED.exec(word) ?? [];
  if (thousands && !fraction) return thousands === "," ? "point" : "comma";
  return word.lastIndexOf(",") > word.lastIndexOf(".") ? "comma" : "point";
}

/** Full-width digits, no-break spaces and the typographic minus become their plain forms. */
function spelling(cell: string): string {
  return cell.normalize("NFKC").trim().toLowerCase().replace("−", "-");
}

/** Accountants write a negative number as (2.5) or 2.5-. */
function withLeadingSign(word: string): string {
  return word.replace(/^\( ?([\d.,][^()]*?) ?\)$|^([\d.,][^-]*)-$/, "-$1$2");
}

function parseNumber(word: string, decimal: DecimalMark): number | undefined {
  const digits = withLeadingSign(word).replace(/(?<=\d) ?%$/, "");
  if (TWO_WAYS.test(digits)) {
    const isFraction = digits.includes(decimal === "point" ? "." : ",");
    return Number(digits.replace(/[.,]/, isFraction ? "." : ""));
  }
  const pointed = digits.replace(",", ".");
  if (PLAIN.test(pointed)) return Number(pointed);
  const [, whole, thousands, fraction = "0"] = GROUPED.exec(digits) ?? [];
  if (whole) return Number(`${whole.replaceAll(thousands, "")}.${fraction}`);
  if (/^[-+]?(inf|infinity|∞)$/.test(word)) return word.startsWith("-") ? -Infinity : Infinity;
  return undefined;
}

function parseWord(word: string): number | undefined {
  if (YES.test(word)) return 1;
  if (NO.test(word)) return 0;
  return MISSING.test(word) ? Number.NaN : undefined;
}

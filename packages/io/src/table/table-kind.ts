import { InputError } from "@bicluster/core";
import type { ReadOptions } from "../read-options.js";
import { isBlank } from "./cell.js";
import { type Column, isAscending, profileColumns, repeats } from "./column.js";
import { findEdgeColumns, findFigures, holdsRecords } from "./edge-columns.js";
import { alignedNames, type Heading } from "./heading.js";
import { namedEnds, namesAmount, namesLabels, namesValue } from "./names.js";
import { filledCount, type Row, WHITE_SPACE } from "./rows.js";
import { fits, type Sample } from "./sample.js";

export interface TableKind {
  readonly format: "matrix" | "edge-list";
  /** Whether the other reading is possible too. */
  readonly inDoubt?: boolean;
}

const MATRIX: TableKind = { format: "matrix" };
const EDGES: TableKind = { format: "edge-list" };
const LIKELY_MATRIX: TableKind = { ...MATRIX, inDoubt: true };
const LIKELY_EDGES: TableKind = { ...EDGES, inDoubt: true };
/** Enough for the shape of the numbers to be no accident. */
const MANY_ROWS = 50;
const WIDEST_EDGE_LIST = 20;
const WIDEST_RECORD = 60;
const EDGE_LIST_NAME = /(^|[/\\])out\.[^/\\]*$|edge[^/\\]*$|\.(el|ncol)(\.gz)?$/i;

/** A matrix names each row once and holds values; an edge list repeats names in two columns. */
export function detectTableKind(sample: Sample, heading: Heading, options: ReadOptions): TableKind {
  const { width } = sample;
  if (width < 2 || width > WIDEST_RECORD || options.labelColumns !== undefined) return MATRIX;
  if (heading.indexNames || (width > WIDEST_EDGE_LIST && !heading.header)) return MATRIX;
  const body = heading.body.filter((row) => filledCount(row) > 1);
  const names = heading.header ? alignedNames(heading.header, width) : [];
  if (body.length === 0) return MATRIX;
  const columns = profileColumns(body, width);
  if (width > WIDEST_EDGE_LIST) return holdsRecords(columns, names) ? LIKELY_EDGES : MATRIX;
  if (namedEnds(heading.header ? names : body[0].cells)) return EDGES;
  if (holdsRecords(columns, names)) return EDGES;

  const { ends, value } = findEdgeColumns(columns, names);
  const [first, second] = ends.map((at) => columns[at]);
  const others = columns.filter((column, at) => at > ends[1] && !column.isText);
  const canName = (column: Column): boolean =>
    column.isText || (column.isWhole && column.cells.length >= 0.9 * body.length);
  if (!canName(first) || !canName(second) || others.length > 6) return MATRIX;
  if (heading.header && isBlank(names[ends[0]])) return MATRIX;
  const endsAreNamed = ends.every((at) => namesLabels(names[at]));
  if (value !== undefined && namesValue(names[value]) && others.length <= 2) return EDGES;
  const bothRepeat = repeats(first) && repeats(second);
  if (endsAreNamed && others.length <= (second.isBinary ? 0 : bothRepeat ? 2 : 1)) return EDGES;

  // Surveys name each plot by its site and treatment, and then count the species.
  const isSurvey =
    names.length > 0 && findFigures(columns, names).length > 2 && !names.some(namesAmount);
  if (second.isText && isSurvey) return repeats(first) ? LIKELY_MATRIX : MATRIX;
  if (second.isText) return judgeNames(sample, first, second, others, body);
  // A list that is sorted by its second column can start with one name for a long time.
  if (
    width === 2 &&
    second.distinct === 1 &&
    body.length > MANY_ROWS &&
    second.numbers[0] === 1 &&
    !first.isBinary
  )
    return LIKELY_EDGES;
  if (second.isBinary && (first.isText || first.isBinary)) return MATRIX;
  if (EDGE_LIST_NAME.test(options.name ?? "")) return EDGES;
  if (others.some(holdsTimestamps) && !holdsTimestamps(second)) return LIKELY_EDGES;
  if (!first.isText) return judgeNumbers(first, second, others, body, options);
  const mostRepeat = first.distinct <= 0.5 * body.length && body.length >= 6;
  if (others.length === 0) return repeats(first) ? LIKELY_EDGES : LIKELY_MATRIX;
  if (others.length > 2 || !repeats(first)) return MATRIX;
  const likeEdges =
    mostRepeat ||
    (others.length === 1 && repeats(second) && body.length > 3 && !areAlike(second, others[0]));
  return likeEdges && distinctPairs(first, second) >= 0.8 * body.length
    ? LIKELY_EDGES
    : LIKELY_MATRIX;
}

/** The second column holds text: a pair's other end, or one more label. */
function judgeNames(
  { width, separator }: Sample,
  first: Column,
  second: Column,
  others: readonly Column[],
  body: readonly Row[],
): TableKind {
  // Prose splits into words too, but not into equally many.
  const isEven = body.filter((row) => fits(row, width)).length >= 0.8 * body.length;
  if (separator === WHITE_SPACE && !isEven && others.length === 0 && width > 2) return MATRIX;
  if (width === 2) return first.isBinary && !repeats(second) ? MATRIX : EDGES;
  if (width === 3) return body.length > 1 || others.length > 0 ? EDGES : MATRIX;
  if (others.length >= 2 && others.every((column) => column.isBinary)) return MATRIX;
  if (repeats(first) && others.length < 2) return EDGES;
  return (repeats(first) && repeats(second)) || others.some(holdsTimestamps)
    ? LIKELY_EDGES
    : LIKELY_MATRIX;
}

/** Both leading columns hold whole numbers, which may be names or counts. */
function judgeNumbers(
  first: Column,
  second: Column,
  others: readonly Column[],
  body: readonly Row[],
  options: ReadOptions,
): TableKind {
  const count = body.length;

  const pairs = distinctPairs(first, second);
  const isSorted = [first, second].some(
    (end) => repeats(end) && isAscending(end.numbers) && end.distinct > 1,
  );
  // The top of a long, shuffled list need not repeat any name.
  const couldList = repeats(first) || repeats(second) || count > MANY_ROWS;
  if (second.isBinary && !repeats(first)) return LIKELY_MATRIX;
  if (others.length === 0) {
    // A list of bare pairs has no values to weigh or to cut at a threshold.
    const wantsValues = options.weighted || options.threshold !== undefined;
    if (count === 1 || (wantsValues && !(isSorted && count > 3))) return LIKELY_MATRIX;
    if (couldList) return LIKELY_EDGES;
    throw undecided(body[0]);
  }
  if (!couldList || others.length > 2 || count < 3) return MATRIX;
  const [third] = others;
  if (others.length === 2) return isSorted && pairs === count && count >= 8 ? LIKELY_EDGES : MATRIX;
  if (third.distinct === 1 && third.numbers[0] === 1) return LIKELY_EDGES;
  if (pairs < 0.8 * count || count < 4) return LIKELY_MATRIX;
  const unlikeNames =
    !third.isWhole || 3 * third.distinct <= Math.max(first.distinct, second.distinct);
  if (isSorted || unlikeNames) return LIKELY_EDGES;
  if (pairs < count || count > MANY_ROWS || third.numbers.includes(0)) return LIKELY_MATRIX;
  throw undecided(body[0]);
}

/** Two samples of one kind, rather than a column of names and one of values. */
function areAlike(...pair: readonly Column[]): boolean {
  const [one, other] = pair.map(({ numbers }) => Math.max(...numbers));
  const bothHoldZeros = pair.every(({ numbers }) => numbers.includes(0));
  return (
    (bothHoldZeros || Math.min(one, other) > MANY_ROWS) &&
    Math.max(one, other) <= 10 * Math.min(one, other)
  );
}

function distinctPairs(first: Column, second: Column): number {
  return new Set(first.cells.map((cell, at) => `${cell}\n${second.cells[at]}`)).size;
}

/** Seconds or milliseconds since 1970. */
function holdsTimestamps({ numbers }: Column): boolean {
  return numbers.length > 0 && numbers.every((value) => value > 3e8 && value < 4e12);
}

function undecided({ line }: Row): InputError {
  return new InputError(
    `The numbers from line ${line} on could be a matrix or an edge list. ` +
      "Give --format matrix or --format edge-list.",
  );
}

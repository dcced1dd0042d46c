// Which leading columns of a matrix hold labels.
import { isBlank } from "./cell.js";
import { type Column, isAscending, isCounting, isUnique } from "./column.js";
import { namesIdentifier, namesLabels } from "./names.js";
import type { Row } from "./rows.js";

export function countLabelColumns(
  columns: readonly Column[],
  names: readonly string[] | undefined,
  body: readonly Row[],
): number {
  let count = endOfLeadingText(columns);
  // Numeric labels show by their name, or by being unlike the values beside them.
  for (; count < columns.length - 1; count++) {
    const [column, name] = [columns[count], names?.[count]];
    const rest = columns.slice(count + 1).filter((other) => !other.isText);
    const identifies = couldBeLabels(column, body);
    const besideBinary = identifies && rest.every((other) => other.isBinary);
    if (count > 0) {
      const isUnnamed =
        name?.trim() === "" && !names?.slice(count + 1, columns.length).some(isBlank);
      if (besideBinary || isUnnamed || (namesIdentifier(name) && !column.isBinary)) continue;
      break;
    }
    if (name !== undefined && isBlank(name) && !names?.slice(1, 3).every(isBlank)) continue;
    if (
      namesIdentifier(name) ||
      (namesLabels(name) &&
        !namesLabels(names?.[1]) &&
        (column.isWhole || column.cells.length === 0))
    ) {
      if (!column.isBinary || body.length <= 2 || column.cells.length === 0) continue;
    }
    const besideFractions = rest.every((other) => !other.numbers.every(Number.isInteger));
    const runs = isCounting(column.numbers) && body.length >= (names ? 4 : 6);
    const rises = identifies && isAscending(column.numbers) && besideFractions && body.length > 3;
    if (!(besideBinary && (names || rest.length > 1)) && !(identifies && runs) && !rises) break;
  }
  return count;
}

/** Up to two numeric columns may stand among the text columns in front of the values. */
function endOfLeadingText(columns: readonly Column[]): number {
  const lastNumeric = columns.findLastIndex((column) => !column.isText);
  let end = 0;
  for (let at = 0; at < columns.length && at <= end + 2; at++) {
    if (!columns[at].isText || (at > 0 && looksMeasured(columns[at]))) continue;
    const between = columns.slice(end, at);
    const likeValues = between.some((column) => column.isBinary && column.cells.length > 2);
    if (between.length > 0 && (likeValues || lastNumeric - at < between.length)) break;
    end = at + 1;
  }
  return end;
}

/** Cells such as `1.5 mg`, `<0.1` or `$3`: values that need mending, not remarks. */
export function looksMeasured({ cells }: Column): boolean {
  return cells.every((cell) => /^[<>~≤≥$€£]?\s?-?\d[\d.,]*(\s[^\d\s]{1,4})?$/.test(cell));
}

export function couldBeLabels(column: Column, body: readonly Row[]): boolean {
  return column.isWhole && !column.isBinary && body.length > 1 && isUnique(column, body);
}

/** The column that best tells the rows apart; text before numbers, then the first. */
export function bestLabel(
  candidates: readonly number[],
  columns: readonly Column[],
): number | undefined {
  const merit = (at: number): number => columns[at].distinct * (columns[at].isText ? 1.25 : 1);
  const most = Math.max(...candidates.slice(0, 100).map(merit));
  return candidates.find((at) => merit(at) >= 0.9 * most);
}

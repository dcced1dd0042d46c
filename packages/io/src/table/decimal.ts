import type { Remarks } from "../remarks.js";
import { type DecimalMark, decimalMarkOf } from "./cell.js";
import type { Row } from "./rows.js";

/** The decimal mark of the value columns. Only numbers such as 1,234 and 1.234 depend on it. */
export function detectDecimalMark(
  body: readonly Row[],
  columns: readonly number[],
  separator: string | undefined,
  { notes, warnings }: Remarks,
): DecimalMark {
  const votes = { point: 0, comma: 0, either: 0 };
  let example = "";
  for (const { cells, typed } of body) {
    for (const at of columns) {
      const mark = typed?.[at] ? undefined : decimalMarkOf(cells[at] ?? "");
      if (mark) votes[mark]++;
      if (mark === "either") example = cells[at].trim();
    }
  }
  let mark: DecimalMark = votes.comma > votes.point ? "comma" : "point";
  if (votes.comma === votes.point && votes.either > 0) {
    mark = separator === ";" ? "comma" : "point";
    const [taken, other] = mark === "comma" ? ["decimals", "point"] : ["thousands", "comma"];
    warnings.push(
      `The comma in ${example} is taken to mark ${taken}. If not, give --decimal ${other}.`,
    );
  }
  if (mark === "comma") notes.push("decimal commas");
  return mark;
}

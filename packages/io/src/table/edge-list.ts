import type { Table } from "@bicluster/core";
import type { Context } from "../context.js";
import type { Remarks } from "../remarks.js";
import { listed, quoted } from "../wording.js";
import { isBlank } from "./cell.js";
import { profileColumns } from "./column.js";
import { detectDecimalMark } from "./decimal.js";
import { Descriptions, findDependents } from "./descriptions.js";
import { type EdgeColumns, findEdgeColumns, findFigures, possibleSides } from "./edge-columns.js";
import { settleEdgeHeading, standsApart } from "./edge-heading.js";
import { alignedNames, firstDataLine, type Heading, reportHeading } from "./heading.js";
import { fieldName, namedEnds, namesLabels } from "./names.js";
import { type PairLayout, Pairs } from "./pairs.js";
import type { Sample } from "./sample.js";
import { announces, couldBeSizes } from "./sizes-line.js";

export function readEdgeList(sample: Sample, found: Heading, context: Context): Table {
  const { options, remarks } = context;
  const width = Math.max(2, sample.width);
  const heading = settleEdgeHeading(found, width, options);
  const { header, body } = heading;
  const first = firstDataLine(heading);
  reportHeading(heading, remarks);
  const isNamed = [options.rowsFrom, options.columnsFrom].some((from) =>
    /\D/.test(`${from ?? ""}`),
  );
  if (options.header === undefined && !found.header && !isNamed) {
    warnOfDoubtfulHeader(heading, remarks);
  }
  const names = header ? alignedNames(header, width) : [];
  const columns = profileColumns(body, width);
  const { ends, value } = findEdgeColumns(columns, names, options);
  const others = possibleSides(columns, names).filter((at) => !ends.includes(at) && at !== value);
  reportColumns({ ends, value }, others, names, width, context);
  const unused = findFigures(columns, names).filter((at) => !ends.includes(at));
  if (header && value === undefined && options.valuesFrom === undefined && unused.length > 0) {
    remarks.warnings.push(
      `Each pair counts 1, and the numbers in ${listed(unused.map((at) => fieldName(names, at)))} are not ` +
        "used. --values-from takes one column, and --format matrix all.",
    );
  }
  const layout: PairLayout = {
    ends,
    value,
    width,
    names: header && names,
    decimal: options.decimal ?? detectDecimalMark(body, [value ?? -1], sample.separator, remarks),
    blank: options.repeats === "sum" ? 1 : Number.NaN,
    mayLackNames: others.length > 0 || (options.rowsFrom ?? options.columnsFrom) !== undefined,
  };
  const dependents = findDependents(body, names, ends, others);
  const readFrom = (line: number): [Pairs, Descriptions] => {
    const descriptions = new Descriptions(dependents);
    const pairs = new Pairs(layout, descriptions);
    sample.scanFrom(line, (cells) => pairs.add(cells));
    return [pairs, descriptions];
  };

  let [pairs, descriptions] = readFrom(first);
  if (!header && (options.header ?? options.skip) === undefined && couldBeSizes(body[0], pairs)) {
    const rest = readFrom(first + 1);
    if (announces(body[0], width, rest[0])) {
      [pairs, descriptions] = rest;
      remarks.warnings.push(
        `Passed over line ${first}, which gives the sizes, as --skip ${first} would. ` +
          "If it is a pair, give --no-header.",
      );
    }
  }
  pairs.finish(remarks);
  const isUnasked = (options.valuesFrom ?? options.threshold ?? options.weighted) === undefined;
  if (pairs.hasNegatives && isUnasked && /^(quantity|qty)$/i.test(names[value ?? -1] ?? "")) {
    remarks.warnings.push(
      "Some quantities are negative, so they are cut at their median. To count every purchase, " +
        "give --threshold 1, or --values-from none.",
    );
  }
  const { rows, columns: targets, entries } = pairs;
  for (const side of [rows, targets]) side.warnOfLookalikes(remarks);
  const margins = {
    rowLabels: rows.labels,
    columnLabels: targets.labels,
    rowAnnotations: descriptions.toAnnotations(0),
    columnAnnotations: descriptions.toAnnotations(1),
  };
  return entries.toTable(margins, context);
}

function reportColumns(
  { ends, value }: EdgeColumns,
  others: readonly number[],
  names: readonly string[],
  width: number,
  { options, remarks }: Context,
): void {
  const plainName = (at: number): string => fieldName(names, at);
  const name = (at: number): string => (names[at]?.trim() ? quoted(plainName(at)) : plainName(at));
  const hasValues = value !== undefined && value < width;
  Object.assign(remarks.choices, {
    fields: Array.from({ length: width }, (_, at) => plainName(at)),
    rowsFrom: ends[0] + 1,
    columnsFrom: ends[1] + 1,
    valuesFrom: hasValues ? value + 1 : undefined,
  });
  if (width === 2 && ends[0] === 0) return;
  const values = hasValues ? `values from ${name(value)}` : "no values";
  remarks.notes.push(`rows from ${name(ends[0])}, columns from ${name(ends[1])}, ${values}`);
  const isSettled = options.rowsFrom !== undefined && options.columnsFrom !== undefined;
  if (others.length === 0 || isSettled || namedEnds(names)) return;
  remarks.warnings.push(
    `Took ${name(ends[0])} for the rows and ${name(ends[1])} for the columns, but ` +
      `${listed(others.map(plainName))} could be a side too. --rows-from and --columns-from choose.`,
  );
}

/** Over two columns of names, only familiar column names leave no doubt. */
function warnOfDoubtfulHeader({ header, body }: Heading, { warnings }: Remarks): void {
  const { cells, line } = header ?? body[0];
  const pair = `Line ${line} (${cells.slice(0, 2).map(quoted).join(", ")})`;
  if (
    header &&
    !namedEnds(cells) &&
    !cells.slice(0, 2).every((cell) => isBlank(cell) || namesLabels(cell))
  ) {
    warnings.push(`${pair} is read as the header. If it is a pair, give --no-header.`);
  } else if (!header && body.length > 1 && standsApart(body)) {
    warnings.push(`${pair} is read as a pair. If it names the columns, give --header.`);
  }
}

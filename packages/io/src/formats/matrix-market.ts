// The Matrix Market exchange format, in its coordinate and array forms.

import { DenseBuilder, type Table, transposeTable } from "@bicluster/core";
import { headOf, type Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { checkLimit } from "../limits.js";
import type { Cells } from "../table/cells.js";
import type { Row } from "../table/rows.js";
import { Entries } from "../values/entries.js";
import { numbered } from "../values/labels.js";
import { faultAt, grouped, truncated } from "../wording.js";
import { countAt, fieldRows, indexIn, scanFields, valueIn } from "./fields.js";

type Visit = (row: number, column: number, value: number) => void;

const BANNER =
  /^\s*%+\s*MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|(?:unsigned-)?integer|pattern)(?:\s+(general|symmetric|skew-symmetric|hermitian))?\s*$/i;

/** What the stored triangle is multiplied by to give the other. */
const MIRROR: Record<string, number> = {
  general: 0,
  symmetric: 1,
  hermitian: 1,
  "skew-symmetric": -1,
};

export function readMatrixMarket(text: Text, context: Context): Table {
  const [first] = headOf(text, 1);
  const [, storage, field, symmetry = "general"] = BANNER.exec(first.text.toLowerCase()) ?? [];
  if (!storage) {
    throw faultAt(
      first.line,
      'expected a banner like "%%MatrixMarket matrix coordinate real general". Give a matrix ' +
        "of real, integer or pattern values; complex ones have no order.",
    );
  }
  const sizes = fieldRows(text, "%").next().value;
  if (!sizes) throw truncated("the line with the sizes is missing");
  const rows = countAt(sizes, 0, "the number of rows");
  const columns = countAt(sizes, 1, "the number of columns");
  checkLimit("vertices", rows + columns, `The size on line ${sizes.line}`);
  const mirror = MIRROR[symmetry];
  if (mirror !== 0 && rows !== columns) {
    throw faultAt(
      sizes.line,
      `a ${symmetry} matrix must be square. Correct the sizes or the banner.`,
    );
  }
  if (storage === "array" && mirror === 0) {
    const grid = new DenseBuilder();
    readArray(text, sizes, rows * columns, (value) => grid.push(value));
    return transposeTable(grid.toTable(numbered(columns, rows)));
  }

  const entries = new Entries();
  const add: Visit = (row, column, value) => {
    entries.add(row, column, value);
    if (mirror !== 0 && row !== column) entries.add(column, row, mirror * value);
  };
  if (storage === "array") readTriangle(text, sizes, rows, mirror > 0 ? 0 : 1, add);
  else {
    const announced = countAt(sizes, 2, "the number of entries");
    readCounted(text, sizes, announced, (line) => {
      const value = field === "pattern" ? 1 : valueIn(line, 2);
      add(indexIn(line, 0, "row", rows), indexIn(line, 1, "column", columns), value);
      return 1;
    });
  }
  entries.checkClaim(rows, columns);
  return entries.toTable(numbered(rows, columns), context);
}

/** Column by column, each from `offset` rows below the diagonal. */
function readTriangle(text: Text, sizes: Row, order: number, offset: number, add: Visit): void {
  let column = 0;
  let row = offset;
  readArray(text, sizes, ((order - offset) * (order - offset + 1)) / 2, (value) => {
    add(row, column, value);
    if (++row === order) row = ++column + offset;
  });
}

function readArray(text: Text, sizes: Row, count: number, take: (value: number) => void): void {
  readCounted(text, sizes, count, (line) => {
    for (let at = 0; at < line.count; at++) take(valueIn(line, at));
    return line.count;
  });
}

/** `read` returns how many entries a line held. */
function readCounted(
  text: Text,
  sizes: Row,
  announced: number,
  read: (line: Cells) => number,
): void {
  checkLimit("cells", announced, `The size on line ${sizes.line}`);
  const claim = `line ${sizes.line} announces ${grouped(announced)} entries`;
  let count = 0;
  scanFields(text, "%", (line) => {
    if (line.line <= sizes.line) return;
    count += read(line);
    if (count > announced)
      throw faultAt(line.line, `${claim}, but more follow. Correct the sizes.`);
  });
  if (count < announced) throw truncated(`${claim}, but ${grouped(count)} follow`);
}

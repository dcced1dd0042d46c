// Bi-Force's input (Sun and others): the two sizes if wanted, then `name side name side weight`.
import type { Table } from "@bicluster/core";
import { headOf, type Line, type Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import type { Cells } from "../table/cells.js";
import { words } from "../table/rows.js";
import { UNNAMED, unnamedAt, Vertices } from "../table/vertices.js";
import { Entries } from "../values/entries.js";
import { faultAt, grouped, quoted, truncated } from "../wording.js";
import { scanFields, scanTabRows, valueIn } from "./fields.js";

const SIZES = /^\s*(\d+)\s+(\d+)\s*$/;
const [LONE_VERTEX, PAIR] = [2, 5];

export function readBiForce(text: Text, context: Context): Table {
  const head = headOf(text, 2);
  const sizes = SIZES.exec(head[0].text)?.slice(1).map(Number);
  const sides = [new Vertices(), new Vertices()];
  const entries = new Entries();
  const vertexAt = (cells: Cells, at: number): [side: number, vertex: number] => {
    const side = cells.cell(at + 1).trim();
    if (side !== "0" && side !== "1") {
      throw faultAt(cells.line, `a side is 0 or 1, not ${quoted(side)}. Correct the line.`);
    }
    const vertex = sides[Number(side)].numberAt(cells, at);
    if (vertex === UNNAMED) throw unnamedAt(cells.line, at);
    return [Number(side), vertex];
  };
  const visit = (cells: Cells): void => {
    if (sizes && cells.line === head[0].line) return;
    const [side, one] = vertexAt(cells, 0);
    if (cells.count === LONE_VERTEX) return;
    const [otherSide, other] = vertexAt(cells, 2);
    if (side === otherSide) {
      throw faultAt(cells.line, `both vertices are on side ${side}. Remove or correct the line.`);
    }
    entries.add(side === 0 ? one : other, side === 0 ? other : one, valueIn(cells, 4));
  };
  if (head[head.length - 1].text.includes("\t")) scanTabRows(text, 0, visit);
  else scanFields(text, "#", visit);

  const [rows, columns] = sides.map(({ labels }) => labels.length);
  if (sizes && (sizes[0] !== rows || sizes[1] !== columns)) {
    const claim = `${sizes.map(grouped).join(" × ")} is announced, but ${grouped(rows)} × ${grouped(columns)} follow`;
    if (sizes[0] >= rows && sizes[1] >= columns) throw truncated(claim);
    throw faultAt(head[0].line, `${claim}. Correct the sizes.`);
  }
  return entries.toTable({ rowLabels: sides[0].labels, columnLabels: sides[1].labels }, context);
}

export function looksLikeBiForce(head: readonly Line[]): boolean {
  const hasSizes = SIZES.test(head[0].text);
  const split = (text: string): string[] =>
    text.includes("\t") ? text.trim().split("\t") : words(text);
  const pairs: string[][] = [];
  for (const { text } of head.slice(Number(hasSizes))) {
    const cells = split(text);
    if (cells.length === LONE_VERTEX && /^[01]$/.test(cells[1])) continue;
    if (cells.length !== PAIR || !/^(0,1|1,0)$/.test(`${cells[1]},${cells[3]}`)) return false;
    pairs.push(cells);
  }
  // A matrix five wide could hold the same zeros and ones, but no names in its third column.
  const isName = (cell: string): boolean => Number.isNaN(Number(cell)) && !/^na$/i.test(cell);
  const listsPairs =
    hasSizes && (!/\s5\s*$/.test(head[0].text) || pairs.length > Number.parseInt(head[0].text, 10));
  const hasWeights = pairs.every((cells) => !isName(cells[4]));
  return (
    pairs.length > 0 &&
    hasWeights &&
    (pairs.every((cells) => isName(cells[2])) || (listsPairs && pairs.length > 2))
  );
}

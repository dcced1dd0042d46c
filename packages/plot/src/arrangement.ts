import {
  ALONE,
  type Bicluster,
  type Instance,
  type Partition,
  sides,
  toPartition,
  vertexCount,
} from "@bicluster/core";
import { checkInstance } from "@bicluster/core/internal";
import { checkArrangement, checkBiclusters } from "./checks.js";
import { type Look, SIDES } from "./look.js";

/** The places `first … end − 1` along one axis of the picture. */
export interface Span {
  readonly first: number;
  readonly end: number;
}

/** A rectangle of the arranged matrix. Rows and columns both count from 0. */
export interface Viewport {
  readonly rows: Span;
  readonly columns: Span;
}

/** Where a bicluster lies. `index` is its place in the result's list. */
export interface Box extends Viewport {
  readonly index: number;
}

/** An order of the rows and of the columns. */
export interface Arrangement {
  readonly instance: Instance;
  /** The vertices from top to bottom, then from left to right. */
  readonly order: Int32Array;
  /** Each vertex's place along its own axis. */
  readonly place: Int32Array;
  /** From the top left corner down the diagonal. */
  readonly boxes: readonly Box[];
  /** Absent where the input is shown, without edits. */
  readonly partition?: Partition;
  /** Absent where only edges and edits are drawn. */
  readonly look?: Look;
}

export function lengthOf({ first, end }: Span): number {
  return end - first;
}

/** All that is drawn: the rows that a filter set aside come last, and lie outside it. */
export function wholeMatrix(arrangement: Arrangement): Viewport {
  checkArrangement(arrangement);
  const { instance, look } = arrangement;
  const hidden = look?.setAside?.reduce((sum, flag) => sum + flag, 0) ?? 0;
  return {
    rows: { first: 0, end: instance.rows - hidden },
    columns: { first: 0, end: instance.columns },
  };
}

/** The matrix as it was given. */
export function inputOrder(instance: Instance, look?: Look): Arrangement {
  checkInstance(instance);
  const order = new Int32Array(vertexCount(instance)).map((_, vertex) => vertex);
  const aside = look?.setAside;
  if (aside) order.subarray(0, instance.rows).sort((u, v) => aside[u] - aside[v] || u - v);
  return { instance, order, place: placesOf(instance, order), boxes: [], look };
}

/**
 * Puts the biclusters on the diagonal, largest first, each with its most strongly tied members
 * first, class by class where the look has strips. Vertices that stand alone come last, grouped by
 * the bicluster to which they are tied most.
 */
export function arrange(
  instance: Instance,
  biclusters: readonly Bicluster[],
  given?: Look,
): Arrangement {
  const { order } = inputOrder(instance);
  checkBiclusters(biclusters);
  const partition = toPartition(instance, biclusters);
  const boxes = stackBoxes(biclusters);
  const rank = new Int32Array(boxes.length);
  for (const [at, { index }] of boxes.entries()) rank[index] = at;

  // A rule can place a row that the filter left out, and it is then drawn.
  const setAside = given?.setAside?.map((flag, row) => (partition[row] === ALONE ? flag : 0));
  const look = given && { ...given, setAside };
  const { home, strength } = attachments(instance, partition, boxes.length);
  const group = home.map((block, vertex) => {
    if (setAside?.[vertex]) return 2 * boxes.length + 1;
    if (block === ALONE) return 2 * boxes.length;
    return rank[block] + (partition[vertex] === ALONE ? boxes.length : 0);
  });
  for (const [at, { first, end }] of sides(instance).entries()) {
    const classOf = look?.[SIDES[at]].strips[0]?.classOf;
    const byClass = (u: number, v: number): number =>
      classOf ? classOf[u - first] - classOf[v - first] : 0;
    order
      .subarray(first, end)
      .sort((u, v) => group[u] - group[v] || byClass(u, v) || strength[v] - strength[u] || u - v);
  }
  return { instance, order, place: placesOf(instance, order), boxes, partition, look };
}

function stackBoxes(biclusters: readonly Bicluster[]): Box[] {
  const area = biclusters.map(({ rows, columns }) => rows.length * columns.length);
  let row = 0;
  let column = 0;
  return [...biclusters.keys()]
    .sort((a, b) => area[b] - area[a])
    .map((index) => {
      const rows = { first: row, end: row + biclusters[index].rows.length };
      const columns = { first: column, end: column + biclusters[index].columns.length };
      row = rows.end;
      column = columns.end;
      return { index, rows, columns };
    });
}

/** Each vertex's own bicluster, or else the one it is closest to, and the weight of its edges into it. */
function attachments(
  { start, neighbour, weight }: Instance,
  partition: Partition,
  blocks: number,
): { home: Int32Array; strength: Float64Array } {
  const home = partition.slice();
  const strength = new Float64Array(partition.length);
  const tally = new Float64Array(blocks);
  const talliedFor = new Int32Array(blocks).fill(-1);
  for (let vertex = 0; vertex < partition.length; vertex++) {
    const own = partition[vertex];
    for (let at = start[vertex]; at < start[vertex + 1]; at++) {
      const block = partition[neighbour[at]];
      if (weight[at] <= 0 || block === ALONE || (own !== ALONE && block !== own)) continue;
      tally[block] = weight[at] + (talliedFor[block] === vertex ? tally[block] : 0);
      talliedFor[block] = vertex;
      if (tally[block] <= strength[vertex]) continue;
      strength[vertex] = tally[block];
      home[vertex] = block;
    }
  }
  return { home, strength };
}

function placesOf({ rows }: Instance, order: Int32Array): Int32Array {
  const place = new Int32Array(order.length);
  for (let at = 0; at < order.length; at++) place[order[at]] = at < rows ? at : at - rows;
  return place;
}

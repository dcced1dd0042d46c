import {
  ALONE,
  atResolution,
  InputError,
  type Instance,
  type Partition,
  type Result,
  toPartition,
} from "@bicluster/core";
import { checkInstance, checkResultLabels } from "@bicluster/core/internal";
import { toCell } from "./csv.js";

/** A row, a column counted from 0, and the price of the edit. */
type Edit = readonly [row: number, column: number, cost: number];

/** `edit,row,column,cost` for each added pair, then each removed one. */
export function toEditsCsv(instance: Instance, result: Result): string {
  return [...writeEditsCsv(instance, result)].join("");
}

/** `toEditsCsv` line by line. The edits can be many times larger than the data. */
export function* writeEditsCsv(data: Instance, result: Result): Iterable<string> {
  checkInstance(data);
  checkResultLabels(result);
  if (result.rowLabels.length !== data.rows || result.columnLabels.length !== data.columns) {
    throw new InputError("The result is of another shape. Give the instance that was solved.");
  }
  // The costs add up to the result's, and under modularity that counts plain edits.
  const isCounted = result.objective === "modularity";
  const instance = isCounted ? data : atResolution(data, result.resolution);
  const partition = toPartition(instance, result.biclusters);
  const [rowCells, columnCells] = [result.rowLabels.map(toCell), result.columnLabels.map(toCell)];
  const kinds = {
    added: addedPairs(instance, partition, result),
    removed: removedPairs(instance, partition),
  };
  yield "edit,row,column,cost\n";
  for (const [kind, edits] of Object.entries(kinds)) {
    for (const [row, column, cost] of edits) {
      const price = isCounted || cost === 1 ? 1 : Number(cost.toPrecision(12));
      yield `${kind},${rowCells[row]},${columnCells[column]},${price}\n`;
    }
  }
}

function* addedPairs(instance: Instance, partition: Partition, result: Result): Iterable<Edit> {
  const { rows, start, neighbour, weight, size, absentCost } = instance;
  const listedFor = new Int32Array(partition.length).fill(-1);
  const listedWeight = new Float64Array(partition.length);
  for (let row = 0; row < rows; row++) {
    if (partition[row] === ALONE) continue;
    for (let at = start[row]; at < start[row + 1]; at++) {
      listedFor[neighbour[at]] = row;
      listedWeight[neighbour[at]] = weight[at];
    }
    for (const column of result.biclusters[partition[row]].columns) {
      const v = rows + column;
      const cost = listedFor[v] === row ? -listedWeight[v] : absentCost * size[row] * size[v];
      if (cost > 0) yield [row, column, cost];
    }
  }
}

function* removedPairs(instance: Instance, partition: Partition): Iterable<Edit> {
  const { rows, start, neighbour, weight } = instance;
  for (let row = 0; row < rows; row++) {
    for (let at = start[row]; at < start[row + 1]; at++) {
      const isInside = partition[row] !== ALONE && partition[neighbour[at]] === partition[row];
      if (!isInside && weight[at] > 0) yield [row, neighbour[at] - rows, weight[at]];
    }
  }
}

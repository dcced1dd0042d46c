import { edgeCount, InputError, type Instance } from "@bicluster/core";
import { checkInstance } from "@bicluster/core/internal";

export type InstanceFormat = "matrix" | "edge-list" | "matrix-market";

type Writer = (instance: Instance, separator?: string) => Iterable<string>;

const writers: Record<InstanceFormat, Writer> = {
  *matrix(instance: Instance, separator: string = " "): Generator<string> {
    for (let row = 0; row < instance.rows; row++) {
      const cells = new Array<string>(instance.columns).fill("0");
      for (const column of edgesOf(instance, row)) cells[column] = "1";
      yield `${cells.join(separator)}\n`;
    }
  },
  *"edge-list"(instance: Instance, separator: string = ","): Generator<string> {
    yield `row${separator}column\n`;
    yield* pairs(instance, separator);
  },
  *"matrix-market"(instance: Instance): Generator<string> {
    yield "%%MatrixMarket matrix coordinate pattern general\n";
    yield `${instance.rows} ${instance.columns} ${edgeCount(instance)}\n`;
    yield* pairs(instance, " ");
  },
};

/**
 * An instance's edges, without their weights, as pieces of text to write in turn. An edge list
 * cannot mention a vertex without edges; Matrix Market is as short and keeps the shape.
 */
export function writeInstance(
  instance: Instance,
  format: InstanceFormat,
  options: { readonly separator?: string } = {},
): Iterable<string> {
  checkInstance(instance);
  if (!Object.hasOwn(writers, format)) {
    throw new InputError(`Cannot write ${format}. Use one of ${Object.keys(writers).join(", ")}.`);
  }
  return writers[format](instance, options.separator);
}

function* pairs(instance: Instance, separator: string): Generator<string> {
  for (let row = 0; row < instance.rows; row++) {
    yield edgesOf(instance, row)
      .map((column) => `${row + 1}${separator}${column + 1}\n`)
      .join("");
  }
}

function edgesOf({ rows, start, neighbour, weight }: Instance, row: number): number[] {
  const columns: number[] = [];
  for (let at = start[row]; at < start[row + 1]; at++) {
    if (weight[at] > 0) columns.push(neighbour[at] - rows);
  }
  return columns;
}

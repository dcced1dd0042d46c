// A back end keeps a model that can be changed, and hands it to an LP solver. This one is slow.
//   bicluster solve FILE --method branch-and-price --backend ./own-back-end.js
import type { Meter } from "@bicluster/core";
import { type Backend, bareResult, type Entries, type LpResult, type Model } from "@bicluster/lp";
import { type Range, simplex, type Variable } from "./textbook-simplex.js";

type Column = Variable & { readonly integer: boolean };

const INTEGRALITY = 1e-7;

export default async function loadTextbook(): Promise<Backend> {
  return { name: "textbook", createModel };
}

function createModel(): Model {
  let columns: Column[] = [];
  let rows: Range[] = [];
  let matrix: number[][] = [];
  return {
    get rowCount(): number {
      return rows.length;
    },
    get columnCount(): number {
      return columns.length;
    },
    addRows(added) {
      for (const { lower = -Infinity, upper = Infinity, ...entries } of added) {
        rows.push({ lower, upper });
        matrix.push(spread(entries, columns.length));
      }
    },
    addColumns(added) {
      for (const { cost, lower = 0, upper = Infinity, integer = false, ...entries } of added) {
        columns.push({ cost, lower, upper, integer });
        for (const [row, entry] of spread(entries, rows.length).entries()) matrix[row].push(entry);
      }
    },
    removeRows(gone) {
      [rows, matrix] = [without(rows, gone), without(matrix, gone)];
    },
    removeColumns(gone) {
      [columns, matrix] = [without(columns, gone), matrix.map((line) => without(line, gone))];
    },
    setBounds(changes) {
      for (const { column, ...range } of changes)
        columns[column] = { ...columns[column], ...range };
    },
    async solve(meter: Meter): Promise<LpResult> {
      if (meter.shouldStop()) return bareResult("stopped");
      const relax = (ranged: Column[]): LpResult => simplex(ranged, rows, matrix, meter);
      return columns.some(({ integer }) => integer) ? branch(columns, relax) : relax(columns);
    },
    dispose() {},
  };
}

/** Depth-first branch-and-bound. Stopped early, it gives its best solution and claims no bound. */
function branch(root: Column[], relax: (columns: Column[]) => LpResult): LpResult {
  let best = bareResult("infeasible");
  const open = [root];
  for (let columns = open.pop(); columns; columns = open.pop()) {
    const { status, objective, values } = relax(columns);
    if (status === "stopped" || status === "unbounded")
      return { ...best, status, bound: -Infinity };
    if (objective >= best.objective) continue;
    const at = values.findIndex(
      (value, column) => root[column].integer && Math.abs(value - Math.round(value)) > INTEGRALITY,
    );
    if (at < 0) best = { ...bareResult("optimal"), objective, values, bound: objective };
    else {
      open.push(
        columns.with(at, { ...columns[at], lower: Math.ceil(values[at]) }),
        columns.with(at, { ...columns[at], upper: Math.floor(values[at]) }),
      );
    }
  }
  return best;
}

function spread({ indices = [], coefficients }: Entries, length: number): number[] {
  const dense = new Array<number>(length).fill(0);
  for (let at = 0; at < indices.length; at++) dense[indices[at]] = coefficients?.[at] ?? 1;
  return dense;
}

function without<Item>(items: readonly Item[], gone: readonly number[]): Item[] {
  return items.filter((_, at) => !gone.includes(at));
}

// The LP solver behind own-back-end.ts: the primal simplex method with bounds, on a dense tableau.
import type { Meter } from "@bicluster/core";
import { bareResult, type LpResult } from "@bicluster/lp";

export interface Range {
  readonly lower: number;
  readonly upper: number;
}

export interface Variable extends Range {
  readonly cost: number;
}

const TOLERANCE = 1e-9;
/** After this many steps of length 0, Bland's rule takes over, as it cannot cycle. */
const MOST_STALLS = 50;

/** Each row's sum is a variable too, numbered after the columns. */
export function simplex(
  columns: readonly Variable[],
  rows: readonly Range[],
  matrix: readonly number[][],
  meter: Meter,
): LpResult {
  const variables = [...columns, ...rows.map(({ lower, upper }) => ({ lower, upper, cost: 0 }))];
  const value = variables.map(({ lower, upper }) => [lower, upper].find(Number.isFinite) ?? 0);
  const nonBasic = columns.map((_, column) => column);
  const basic = rows.map((_, row) => columns.length + row);
  // Line r gives the variable basic[r] as a sum of the non-basic ones.
  const tableau = matrix.map((line) => Float64Array.from(line));
  const outside = (v: number): number =>
    Number(value[v] > variables[v].upper + TOLERANCE) -
    Number(value[v] < variables[v].lower - TOLERANCE);

  for (let stalls = 0; !meter.spend(10 * (1 + rows.length) * (1 + columns.length)); ) {
    tableau.forEach((line, r) => {
      let sum = 0;
      for (let c = 0; c < line.length; c++) sum += line[c] * value[nonBasic[c]];
      value[basic[r]] = sum;
    });
    // Until every variable is within its range, the objective is their distance from it.
    const isFeasible = basic.every((v) => outside(v) === 0);
    const costOf = isFeasible ? (v: number): number => variables[v].cost : outside;
    const slopes = Float64Array.from(nonBasic, costOf);
    for (const [r, line] of tableau.entries()) addMultiple(slopes, costOf(basic[r]), line);
    const endFor = (c: number): number => variables[nonBasic[c]][slopes[c] < 0 ? "upper" : "lower"];
    const [entering] = [...slopes.keys()]
      .filter((c) => Math.abs(slopes[c]) > TOLERANCE && value[nonBasic[c]] !== endFor(c))
      .sort((a, b) =>
        stalls > MOST_STALLS ? nonBasic[a] - nonBasic[b] : slopes[b] ** 2 - slopes[a] ** 2,
      );
    if (entering === undefined) {
      if (!isFeasible) return bareResult("infeasible");
      return {
        ...bareResult("optimal"),
        objective: columns.reduce((sum, { cost }, column) => sum + cost * value[column], 0),
        values: Float64Array.from(value.slice(0, columns.length)),
        duals: Float64Array.from(rows, (_, r) => slopes[nonBasic.indexOf(columns.length + r)] ?? 0),
      };
    }

    // Move the entering variable until it, or a basic one, meets an end of its range.
    let first = { v: nonBasic[entering], end: endFor(entering), r: -1 };
    let step = Math.abs(first.end - value[first.v]);
    basic.forEach((v, r) => {
      const rate = -Math.sign(slopes[entering]) * tableau[r][entering];
      if (Math.abs(rate) < TOLERANCE || outside(v) * rate > 0) return;
      const end = variables[v][(outside(v) || rate) > 0 ? "upper" : "lower"];
      const room = Math.max(0, (end - value[v]) / rate);
      if (room < step || (room === step && v < first.v)) [step, first] = [room, { v, end, r }];
    });
    if (step === Infinity) return bareResult("unbounded");
    stalls = step > TOLERANCE ? 0 : stalls + 1;
    value[first.v] = first.end;
    if (first.r < 0) continue;
    pivot(tableau, first.r, entering);
    [basic[first.r], nonBasic[entering]] = [nonBasic[entering], first.v];
  }
  return bareResult("stopped");
}

/** Solves line `r` for the variable of column `c`, and puts that into the other lines. */
function pivot(tableau: Float64Array[], r: number, c: number): void {
  const solved = tableau[r].map((rate, at) => (at === c ? 1 : -rate) / tableau[r][c]);
  for (const line of tableau) {
    const factor = line[c];
    line[c] = 0;
    addMultiple(line, factor, solved);
  }
  tableau[r] = solved;
}

function addMultiple(target: Float64Array, factor: number, line: Float64Array): void {
  if (factor !== 0) for (let at = 0; at < line.length; at++) target[at] += factor * line[at];
}

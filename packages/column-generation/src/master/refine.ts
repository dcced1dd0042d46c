// Iterative refinement (Gleixner, Steffy and Wolter, 2016), one step on the dual side.
import type { Meter } from "@bicluster/core";
import type { Backend } from "@bicluster/lp";
import type { Column } from "../column.js";
import { gainOf, type MasterSolution, type Program, readSolution } from "./solution.js";

export interface Solved {
  readonly program: Program;
  readonly columns: readonly Column[];
  readonly solution: MasterSolution;
  /** What the LP's costs were multiplied by. */
  readonly scale: number;
}

const MAGNIFICATION = 2 ** 24;
/** A variable this dear stays at its limit anyway, and a dearer one would upset the solver. */
const HIGHEST_COST = 1e5;

/**
 * Solves the master again with its reduced costs as costs. Those that matter are then near zero,
 * and can be magnified until the solver tells them apart.
 */
export async function refine(
  { program, columns, solution, scale: roughScale }: Solved,
  backend: Backend,
  meter: Meter,
): Promise<MasterSolution | undefined> {
  const { vertices, required, fine, count } = program;
  const scale = roughScale * MAGNIFICATION;
  const limitRow = count ? [vertices] : [];
  const known = [...solution.duals, ...limitRow.map(() => solution.toll)];
  const variable = (loss: number, indices: number[]): { cost: number; indices: number[] } => ({
    cost: Math.max(-HIGHEST_COST, Math.min(HIGHEST_COST, loss * scale)),
    indices,
  });
  const fined = new Set(required);
  const model = backend.createModel();
  try {
    const sides = known.map((_, row) => (row < vertices ? 1 : count?.most));
    model.addRows(sides.map((side) => ({ lower: side, upper: side })));
    model.addColumns([
      ...required.map((v) => variable(fine + known[v], [v])),
      ...columns.map((column) =>
        variable(-gainOf(column, solution), [...column.vertices, ...limitRow]),
      ),
      ...[...solution.duals].flatMap((dual, v) => (fined.has(v) ? [] : [variable(dual, [v])])),
      ...(count ? [{ ...variable(solution.toll, limitRow), upper: count.most - count.least }] : []),
    ]);
    const { status, values, duals } = await model.solve(meter);
    if (status !== "optimal") return undefined;
    const corrected = duals.map((dual, row) => dual - known[row] * scale);
    return readSolution(program, columns, { values, duals: corrected }, scale);
  } finally {
    model.dispose();
  }
}

// The separation MIP of the thesis, 3.3.1.
import type { Meter } from "@bicluster/core";
import type { Backend, Column, Row } from "@bicluster/lp";
import { type Cut, LEAST_VIOLATION, toCut, violation } from "./cut.js";
import type { Pattern } from "./pattern.js";
import { AXES, type Axis, type Point, pairOf } from "./point.js";

/** Makes the solver's absolute tolerances negligible. */
const SCALE = 1000;

/** The most violated placement of `pattern`, and any other violated ones met on the way. */
export async function exactCuts(
  point: Point,
  pattern: Pattern,
  backend: Backend,
  meter: Meter,
): Promise<Cut[]> {
  const { counts } = point;
  const cuts: Cut[] = [];
  const collect = (values: Float64Array): void => {
    const along = (axis: Axis): Int32Array =>
      Int32Array.from({ length: pattern.level }, (_, position) =>
        range(counts[axis]).findIndex(
          (vertex) => values[placing(point, axis, position, vertex)] > 0.5,
        ),
      );
    const cut = toCut(pattern, [along(0), along(1)], counts[1]);
    if (violation(cut, point.values) >= LEAST_VIOLATION) cuts.push(cut);
  };
  const model = backend.createModel();
  try {
    model.addColumns(variables(point, pattern));
    model.addRows(AXES.flatMap((axis) => constraints(point, pattern, axis)));
    const { status, values } = await model.solve(meter, { onSolution: collect });
    if (status === "failed") throw new Error(`${backend.name} failed on the separation MIP.`);
    if (values.length > 0) collect(values);
    return cuts;
  } finally {
    model.dispose();
  }
}

/** The variable "this vertex stands at this position". These come first. */
function placing({ counts }: Point, axis: Axis, position: number, vertex: number): number {
  return position * (counts[0] + counts[1]) + axis * counts[0] + vertex;
}

/** After the placings, "this pair stands at this term" for each term and pair. */
function variables({ counts, values }: Point, { level, signs }: Pattern): Column[] {
  return [
    ...range(level * (counts[0] + counts[1])).map(() => ({ cost: 0, upper: 1, integer: true })),
    ...Array.from(signs).flatMap((sign) =>
      Array.from(values, (value) => ({ cost: -SCALE * sign * value, upper: 1 })),
    ),
  ];
}

/**
 * The thesis ties each product to its two factors by three inequalities (3.8 to 3.10). Summing the
 * products over one factor gives the same integer points, from fewer rows and with a better bound.
 */
function constraints(point: Point, { level, positions }: Pattern, axis: Axis): Row[] {
  const { counts, values } = point;
  const vertices = range(counts[axis]);
  const at = (position: number, vertex: number): number => placing(point, axis, position, vertex);
  const filled = range(level).map((position) => ({
    indices: vertices.map((vertex) => at(position, vertex)),
    lower: 1,
    upper: 1,
  }));
  const distinct = vertices.map((vertex) => ({
    indices: range(level).map((position) => at(position, vertex)),
    upper: 1,
  }));
  const products = Array.from(positions[axis]).flatMap((position, term) =>
    vertices.map((vertex) => {
      const first = placing(point, 0, level, 0) + term * values.length;
      const pairs = range(counts[1 - axis]).map(
        (other) => first + pairOf(point, axis, vertex, other),
      );
      const coefficients = [-1, ...pairs.map(() => 1)];
      return { indices: [at(position, vertex), ...pairs], coefficients, lower: 0, upper: 0 };
    }),
  );
  return [...filled, ...distinct, ...products];
}

function range(length: number): number[] {
  return Array.from({ length }, (_, at) => at);
}

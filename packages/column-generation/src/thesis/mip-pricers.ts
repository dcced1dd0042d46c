// Thesis 4.2: the two linearisations of the pricing problem, with weights.
import { denseWeights, type Instance, narrowAndWide } from "@bicluster/core";
import type { Column, Row } from "@bicluster/lp";
import type { ColumnRules, Pricer } from "../pricer.js";
import { checkThesisPricerSize } from "./size.js";

/** Variables and rows that price the pairs, after the vertices' own binary variables. */
type Linearisation = (
  instance: Instance,
  weights: Float64Array,
) => { variables: Column[]; rows: Row[] };

/** A mean weight counts this much in the model, far above the solvers' absolute tolerances. */
const WEIGHT_IN_MIP = 16;

function mipPricer(linearise: Linearisation): Pricer {
  return async ({ instance, duals, apart, rules, meter, backend }) => {
    checkThesisPricerSize(instance);
    const weights = denseWeights(instance);
    const total = weights.reduce((sum, value) => sum + Math.abs(value), 0);
    if (total === 0 && !rules) return { columns: [], surplus: 0 };
    const scale = (WEIGHT_IN_MIP * weights.length) / (total || 1);
    const { variables, rows } = linearise(
      instance,
      weights.map((value) => value * scale),
    );
    const columns: number[][] = [];
    const onSolution = (values: Float64Array): void => {
      columns.push(Array.from(duals, (_, v) => v).filter((v) => values[v] > 0.5));
    };
    const model = backend.createModel();
    try {
      model.addColumns([
        ...Array.from(duals, (dual) => ({ cost: dual * scale, upper: 1, integer: true })),
        ...variables,
      ]);
      model.addRows([...rows, ...apart.map((pair) => ({ indices: pair, upper: 1 }))]);
      if (rules) model.addRows(ruleRows(instance, rules));
      const { status, values, bound } = await model.solve(meter, { onSolution });
      if (rules && status === "infeasible") return { columns: [], surplus: 0 };
      onSolution(values);
      if (bound === -Infinity) return { columns };
      const best = Math.max(0, -bound / scale - (rules?.toll ?? 0));
      return { columns, surplus: Math.min(instance.rows, instance.columns) * best };
    } finally {
      model.dispose();
    }
  };
}

function ruleRows(instance: Instance, rules: ColumnRules): Row[] {
  const sizes = narrowAndWide(instance).map(({ first, end, count }, side) => {
    const { least, most } = side === 0 ? rules.narrow : rules.wide;
    const indices = Array.from({ length: count }, (_, k) => first + k);
    return { indices, coefficients: rules.count.slice(first, end), lower: least, upper: most };
  });
  return [
    ...sizes,
    ...rules.together.map((pair) => ({ indices: pair, coefficients: [1, -1], lower: 0, upper: 0 })),
    ...rules.apart.map((pair) => ({ indices: pair, upper: 1 })),
  ];
}

/** The thesis' SP_l1: a variable for each pair. Only the rows that the objective presses on are kept. */
export const pairMipPricer: Pricer = mipPricer(({ rows: rowCount, columns }, weights) => {
  const variables: Column[] = [];
  const rows: Row[] = [];
  weights.forEach((weight, cell) => {
    const ends = [Math.floor(cell / columns), rowCount + (cell % columns)];
    const pair = rowCount + columns + variables.push({ cost: -weight, upper: 1 }) - 1;
    if (weight > 0)
      rows.push(...ends.map((end) => ({ indices: [pair, end], coefficients: [1, -1], upper: 0 })));
    if (weight < 0) rows.push({ indices: [...ends, pair], coefficients: [1, 1, -1], upper: 1 });
  });
  return { variables, rows };
});

/** The thesis' SP_l2: for each row, a continuous variable z that is minus what the row earns. */
export const rowMipPricer: Pricer = mipPricer(({ rows: rowCount, columns }, weights) => {
  const variables: Column[] = [];
  const rows: Row[] = [];
  for (let row = 0; row < rowCount; row++) {
    const line = [...weights.subarray(row * columns, (row + 1) * columns)];
    const most = line.reduce((sum, weight) => sum + Math.max(0, weight), 0);
    const least = line.reduce((sum, weight) => sum + Math.min(0, weight), 0);
    const z = rowCount + columns + variables.push({ cost: 1, lower: -Infinity }) - 1;
    rows.push({ indices: [z, row], coefficients: [1, most], lower: 0 });
    rows.push({
      indices: [z, row, ...line.map((_, column) => rowCount + column)],
      coefficients: [1, least, ...line],
      lower: least,
    });
  }
  return { variables, rows };
});

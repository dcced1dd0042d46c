import {
  type Instance,
  Monitor,
  type Partition,
  type RunOptions,
  type Solution,
} from "@bicluster/core";
import { guarded } from "@bicluster/core/internal";
import { type Backend, checkBackend, type Model, pairObjective, type Row } from "@bicluster/lp";
import type { Formulation, ModelOptions, Program } from "./formulation.js";
import { checkModelSize } from "./model-size.js";
import { underRules } from "./rule-constraints.js";

export interface SolveModelOptions extends RunOptions, ModelOptions {
  readonly formulation: Formulation;
  readonly backend: Backend;
  readonly start?: Partition;
}

const ROWS_IN_BATCH = 20_000;
const WORK_PER_ROW = 1500;
/** Allows for the solver's simplex tolerances, in the objective's units. */
const SIMPLEX_ERROR = 1e-5;

/** Hands an integer model to the back end's own MIP solver. */
export async function solveModel(
  instance: Instance,
  options: SolveModelOptions,
): Promise<Solution> {
  checkModelSize(instance, options?.formulation, options);
  checkBackend(options.backend);
  return guarded(instance, options, solveInPasses);
}

async function solveInPasses(instance: Instance, options: SolveModelOptions): Promise<Solution> {
  const { formulation, backend, start, rules } = options;
  const monitor = new Monitor(instance, options);
  if (start) monitor.offer(start);
  // Tolerances are relative to the cost at the start of a pass. Where a pass improves on that
  // and ends a hair short of a proof, the next one closes the gap.
  for (let improved = true; improved && !monitor.shouldStop(); ) {
    const before = monitor.cost;
    const program = underRules(formulation.build(instance, options), instance, rules);
    const model = backend.createModel();
    try {
      await improve(instance, program, model, monitor);
    } finally {
      model.dispose();
    }
    improved = monitor.cost < before;
  }
  return monitor.finish();
}

async function improve(
  instance: Instance,
  program: Program,
  model: Model,
  monitor: Monitor,
): Promise<void> {
  const { costs, constant, unit } = pairObjective(instance, monitor);
  // The objective is the change from the known cost, so that relative tolerances stay small.
  const hasStart = monitor.cost < Infinity;
  const known = hasStart ? Math.round(monitor.cost / unit) : 0;
  model.addColumns([
    ...program.variables.map(({ pair }) => ({
      cost: pair === undefined ? 0 : costs[pair],
      upper: 1,
      integer: true,
    })),
    { cost: constant - known, lower: 1, upper: 1, integer: true },
  ]);
  let batch: Row[] = [];
  for (const row of program.constraints()) {
    if (monitor.spend(WORK_PER_ROW)) return;
    if (batch.push(row) < ROWS_IN_BATCH) continue;
    model.addRows(batch);
    batch = [];
  }
  model.addRows(batch);

  const start = hasStart ? new Float64Array(model.columnCount).fill(1) : undefined;
  start?.set(program.encode(monitor.partition));
  const onSolution = (values: Float64Array): void => void monitor.offer(program.decode(values));
  const onBound = (bound: number): void =>
    monitor.raiseBound((known + bound - SIMPLEX_ERROR) * unit);
  const { status, values, bound } = await model.solve(monitor, { start, onSolution, onBound });
  if (values.length > 0) onSolution(values);
  if (status !== "infeasible") onBound(bound);
  else if (monitor.cost === Infinity) monitor.proveOptimal();
}

import type { Meter } from "@bicluster/core";
import { bareResult, type LpResult, type MipOptions } from "@bicluster/lp";
import type { CallbackEvent, InterruptCallbackEvent } from "highs";
import { NO_ITERATION_LIMIT, type Session } from "./session.js";

const NO_TIME_LIMIT = 1e30;
/** HiGHS drops a node within its feasibility tolerance, 1e-6, of the best solution. */
const ABSOLUTE_TOLERANCE = 2e-6;
const RELATIVE_TOLERANCE = 1e-11;
/** Presolve, heuristics and cuts report no iterations, so they are charged as this many. */
const SETUP_ITERATIONS = 200;
const ITERATIONS_BETWEEN_CALLBACKS = 5;

export function solveMip(session: Session, meter: Meter, options: MipOptions): LpResult {
  const { native, highs } = session;
  const { mipInterrupt, mipImprovingSolution } = highs.constants.callbackType;
  const work = session.iterationWork();
  if (meter.spend(SETUP_ITERATIONS * work)) return bareResult("stopped");
  session.set("presolve", "choose");
  session.set("simplex_iteration_limit", NO_ITERATION_LIMIT);
  // The clock would otherwise add up over the solves.
  native.zeroAllClocks();
  session.set("time_limit", Math.min(meter.secondsLeft, NO_TIME_LIMIT));
  if (options.start) native.setSolution({ colValue: options.start });

  let iterations = 0;
  let bound = -Infinity;
  const raise = (reported: number): void => {
    const safe = reported - ABSOLUTE_TOLERANCE - RELATIVE_TOLERANCE * Math.abs(reported);
    if (!(safe > bound)) return;
    bound = safe;
    options.onBound?.(bound);
  };
  const status = session.run({
    [mipInterrupt]: (event: InterruptCallbackEvent): undefined => {
      const total = Math.max(iterations, Number(event.data.mip_total_lp_iterations ?? 0));
      raise(event.data.mip_dual_bound ?? -Infinity);
      meter.work += (total - iterations + ITERATIONS_BETWEEN_CALLBACKS) * work;
      iterations = total;
      if (meter.shouldStop()) event.interrupt();
    },
    [mipImprovingSolution]: ({ data }: CallbackEvent): undefined => {
      if (data.mip_solution) options.onSolution?.(data.mip_solution);
    },
  });
  session.set("time_limit", NO_TIME_LIMIT);
  meter.shouldStop();
  if (status !== "optimal" && status !== "stopped") return bareResult(status);

  if (status === "optimal") raise(session.info("mip_dual_bound"));
  const result = { ...bareResult(status), bound };
  const { feasible } = highs.constants.solutionStatus;
  if (session.info("primal_solution_status") !== feasible) return result;
  return {
    ...result,
    objective: native.getObjectiveValue(),
    values: native.getSolution().colValue,
  };
}

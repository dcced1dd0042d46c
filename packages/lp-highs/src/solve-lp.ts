import type { Meter } from "@bicluster/core";
import { bareResult, type LpResult, type LpStatus } from "@bicluster/lp";
import { NO_ITERATION_LIMIT, type Session } from "./session.js";

export const DUAL_SIMPLEX = 1;
export const PRIMAL_SIMPLEX = 4;
/** A solve runs this long without a callback, which would cost every iteration some time. */
const UNWATCHED_WORK = 30e6;
const FEWEST_UNWATCHED_ITERATIONS = 128;
/** Setting a solve up costs about as much as this many iterations. */
const SETUP_ITERATIONS = 8;

export function solveLp(session: Session, meter: Meter, strategy: number): LpResult {
  session.set("presolve", "off");
  let status = simplex(session, meter, strategy);
  if (status === "failed") {
    // The usual cause is an ill-conditioned basis inherited from earlier solves.
    session.native.clearSolver();
    status = simplex(session, meter, DUAL_SIMPLEX);
  }
  if (status !== "optimal") return bareResult(status);
  const { colValue: values, rowDual: duals } = session.native.getSolution();
  return { status, objective: session.native.getObjectiveValue(), values, duals, bound: -Infinity };
}

function simplex(session: Session, meter: Meter, strategy: number): LpStatus {
  const work = session.iterationWork();
  session.set("simplex_strategy", strategy);
  meter.spend(SETUP_ITERATIONS * work);
  const unwatched = 2 ** Math.floor(Math.log2(UNWATCHED_WORK / work));
  if (unwatched >= FEWEST_UNWATCHED_ITERATIONS) {
    session.set("simplex_iteration_limit", unwatched);
    const status = session.run();
    if (status === "failed") return status;
    meter.spend(session.info("simplex_iteration_count") * work);
    if (status !== "stopped") return status;
  }
  session.set("simplex_iteration_limit", NO_ITERATION_LIMIT);
  return session.run({
    [session.highs.constants.callbackType.simplexInterrupt]: (event: {
      interrupt(): void;
    }): undefined => {
      if (meter.spend(work)) event.interrupt();
    },
  });
}

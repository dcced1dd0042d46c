import { biclusterCount, type Schedule } from "./annealer.js";
import type { Attempt, Context } from "./tactic.js";

/** Some runs stray far from the best solution's scale, in case it is of the wrong kind. */
const SHARE_STRAYING = 0.2;
/** Draws lie within these factors of the estimate. */
const USUAL_SPREAD = 1.3;
const STRAYING_SPREAD = 3;
/** Some go cold enough for small biclusters beside large ones, which form far below the mean. */
const SHARE_FINE = 0.25;
const FINE_HOT = 0.35;
const FINE_COLD = 0.15;
const LOWEST_MELTING = 0.4;
/** A run from the best solution loosens it without melting it. */
const REHEAT = 0.7;
const COOLING = 3;
const SPARE_BLOCKS = 0.15;

/** Draws temperatures around the estimated `meltingPoint`, and a block count near the best's. */
export function drawSchedule(
  { instance, monitor, random }: Context,
  meltingPoint: number,
  from: Attempt["from"],
  firstBlocks: number,
): Omit<Schedule, "sweeps"> {
  const spread = (factor: number): number => factor ** (2 * random.float() - 1);
  const strays = random.float() < SHARE_STRAYING;
  const fine = random.float() < SHARE_FINE;

  const narrow = Math.min(instance.rows, instance.columns);
  const found = biclusterCount(monitor.partition);
  const usual = found > 0 ? found * (1 + SPARE_BLOCKS * random.float()) + 1 : firstBlocks;
  const blocks = Math.min(narrow, Math.ceil(usual * (strays ? spread(STRAYING_SPREAD) : 1)));

  const melting =
    Math.max(LOWEST_MELTING, meltingPoint) * spread(strays ? STRAYING_SPREAD : USUAL_SPREAD);
  let hot = from === "best" ? REHEAT * melting : melting;
  if (fine && from === "best") hot *= Math.min(1, FINE_HOT / hot) ** random.float();
  return { hot, cold: Math.min(hot / 2, melting / COOLING, fine ? FINE_COLD : Infinity), blocks };
}

import { vertexCount } from "@bicluster/core";
import { biclusterCount } from "@bicluster/core/internal";
import type { Schedule } from "./annealer.js";
import type { Context } from "./context.js";
import type { Attempt } from "./tactic.js";

/** The temperatures at which one annealer works well, in typical weights. */
export interface Climate {
  /** The vertices that move, and so share the profit. */
  readonly movers: "all" | "narrow";
  /** The temperature at which order sets in, over a mover's mean profit. */
  readonly heat: number;
  readonly lowestMelting: number;
  /** A run ends this many times colder than that. */
  readonly cooling: number;
}

/** This share of the runs begin at the best solution, and the others from scratch. */
export const SHARE_FROM_BEST = 0.55;
/** Some runs stray far from the best solution's scale, in case it is of the wrong kind. */
const SHARE_STRAYING = 0.2;
/** Draws lie within these factors of the estimate. */
const USUAL_SPREAD = 1.3;
const STRAYING_SPREAD = 3;
/** Some go cold enough for small biclusters beside large ones, which form far below the mean. */
const SHARE_FINE = 0.25;
const FINE_HOT = 0.35;
const FINE_COLD = 0.15;
/** A run from the best solution loosens it without melting it. */
const REHEAT = 0.7;
const SPARE_BLOCKS = 0.15;

/** Draws temperatures around the best solution's melting point, and a block count near its own. */
export function drawSchedule(
  context: Context,
  { movers, heat, lowestMelting, cooling }: Climate,
  from: Attempt["from"],
  firstBlocks: number = 1,
): Omit<Schedule, "sweeps"> {
  const { instance, shape, mostBlocks, monitor, random } = context;
  const spread = (factor: number): number => factor ** (2 * random.float() - 1);
  const strays = random.float() < SHARE_STRAYING;
  const fine = random.float() < SHARE_FINE;

  const found = biclusterCount(monitor.partition);
  const usual = found > 0 ? found * (1 + SPARE_BLOCKS * random.float()) + 1 : firstBlocks;
  const blocks = Math.min(mostBlocks, Math.ceil(usual * (strays ? spread(STRAYING_SPREAD) : 1)));

  const sharers =
    movers === "all" ? vertexCount(instance) : Math.min(instance.rows, instance.columns);
  const estimate = (heat * context.profit()) / shape.typicalWeight / sharers;
  const melting =
    Math.max(lowestMelting, estimate) * spread(strays ? STRAYING_SPREAD : USUAL_SPREAD);
  let hot = from === "best" ? REHEAT * melting : melting;
  if (fine && from === "best") hot *= Math.min(1, FINE_HOT / hot) ** random.float();
  return { hot, cold: Math.min(hot / 2, melting / cooling, fine ? FINE_COLD : Infinity), blocks };
}

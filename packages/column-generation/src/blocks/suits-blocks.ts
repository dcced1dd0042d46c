import type { Relaxation } from "../generate-columns.js";
import type { PricingContext } from "../phased-pricing.js";

/** As a share of the profit. Within a narrower gap, a shortlist and a few branches are quicker. */
const LEAST_GAP = 0.0125;
/** As a share of the gap. Duals with more surplus let each block win back what others lose. */
const MOST_SURPLUS = 0.5;
/** The work grows steeply with the number of blocks in the relaxation. */
const MOST_BLOCKS = 4.75;
/** But where one proof by the pricer takes this much work, a shortlist is hardly to be had. */
const DEAR_PROOF = 3e8;
const MOST_BLOCKS_IF_DEAR = 6;

/** Whether a search block by block is likely to close the root sooner than branching on pairs. */
export function suitsBlocks(
  { bound, effort }: Pick<PricingContext, "bound" | "effort">,
  { solution, surplus = Infinity }: Relaxation,
): boolean {
  const gap = bound.gap(solution, 0);
  const blocks = solution.used.reduce((sum, { value }) => sum + value, 0);
  return (
    gap >= LEAST_GAP * solution.profit &&
    surplus <= MOST_SURPLUS * gap &&
    blocks <= (effort.proof >= DEAR_PROOF ? MOST_BLOCKS_IF_DEAR : MOST_BLOCKS)
  );
}

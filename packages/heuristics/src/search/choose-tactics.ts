import { vertexCount } from "@bicluster/core";
import { annealingTactic } from "./annealing-tactic.js";
import { DenseAnnealer } from "./dense-annealer.js";
import { RefitAnnealer } from "./refit-annealer.js";
import { improveRegions } from "./regions.js";
import { SparseAnnealer } from "./sparse-annealer.js";
import type { Context, Tactic } from "./tactic.js";

/** Dense tables pay while they are small, or no more than this many cells stand for an edge. */
const CELLS_PER_EDGE = 40;
const SMALL_TABLE = 20_000;
/** A sweep with re-fitting costs the cells times the blocks, which grow with the narrow side. */
const WIDEST_REFIT = 1200;
const TALL = 8;

/** The tactics that suit the instance's shape, the likeliest first. */
export function chooseTactics(context: Context): Tactic[] {
  const { instance, shape, monitor, random } = context;
  const { cells, edges, typicalWeight, widestGain } = shape;
  const narrow = Math.min(instance.rows, instance.columns);
  const count = vertexCount(instance);
  const tabular = cells <= Math.max(SMALL_TABLE, CELLS_PER_EDGE * edges);
  // Noise needs some steps within a typical weight, and every gain must fit 16 bits.
  const unitsPerWeight = Math.min(64, Math.floor((32_767 * typicalWeight) / widestGain));
  const tactics: Tactic[] = [];

  if (tabular && unitsPerWeight >= 4) {
    const unit = typicalWeight / unitsPerWeight;
    // Random data has the more biclusters, the sparser it is.
    const blocks = 5 + 1.3 * Math.sqrt(narrow) + narrow * Math.max(0, 0.4 - (0.9 * edges) / cells);
    tactics.push(
      annealingTactic(context, {
        create: () => new DenseAnnealer(instance, unit, typicalWeight, monitor, random),
        movers: count,
        heat: 0.33,
        first: { hot: 0.75, cold: 0.35, sweeps: 12, blocks: Math.min(narrow, Math.ceil(blocks)) },
      }),
    );
  }
  if (tabular && (narrow <= WIDEST_REFIT || (tactics.length === 0 && narrow * TALL < count))) {
    const refit = annealingTactic(context, {
      create: () => new RefitAnnealer(instance, typicalWeight, monitor, random),
      movers: narrow,
      heat: 0.1,
      first: {
        hot: 0.4,
        cold: 0.15,
        sweeps: 1,
        blocks: Math.min(narrow, Math.ceil(2 + Math.sqrt(narrow) / 2)),
      },
    });
    if (narrow * TALL < count) tactics.unshift(refit);
    else tactics.push(refit);
  }
  if (tactics.length === 0 || cells > (CELLS_PER_EDGE / 4) * edges) {
    tactics.push(
      annealingTactic(context, {
        create: () => new SparseAnnealer(instance, typicalWeight, monitor, random),
        movers: count,
        heat: 0.25,
        first: { hot: 0.4, cold: 0.15, sweeps: 3, blocks: 1 },
      }),
    );
  }
  if (!tabular) {
    tactics.push({
      attempt: (work) => ({ partition: improveRegions(context, work), from: "best" }),
      release: () => {},
    });
  }
  return tactics;
}

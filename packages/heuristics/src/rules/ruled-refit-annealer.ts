import {
  ALONE,
  allAlone,
  type Instance,
  narrowAndWide,
  normalise,
  type Partition,
  type Rules,
} from "@bicluster/core";
import { biclusterCount, limitsOf, rulesInForce, togetherGroups } from "@bicluster/core/internal";
import { RefitTable } from "@bicluster/core/kernels";
import { lift } from "../network/grouping.js";
import type { Network } from "../network/network.js";
import type { Annealer, Schedule } from "../search/annealer.js";
import type { Context } from "../search/context.js";
import { refitWork } from "../work.js";
import { RefitGains } from "./refit-gains.js";
import { applyRules } from "./ruled-network.js";
import { beginRun, type RuledSpace } from "./ruled-space.js";

/** What the rules ask of the narrow side, as if it were the rows, beyond a count of biclusters. */
export function narrowRules(instance: Instance, rules: Rules): Rules | undefined {
  const [{ first, end }] = narrowAndWide(instance);
  const within = (lists: Rules["apart"] = []): number[][] =>
    lists
      .map((members) => members.filter((v) => v >= first && v < end).map((v) => v - first))
      .filter((members) => members.length > 1);
  return rulesInForce({
    minRows: first === 0 ? rules.minRows : rules.minColumns,
    maxRows: first === 0 ? rules.maxRows : rules.maxColumns,
    together: within(togetherGroups(rules)),
    apart: within(rules.apart),
  });
}

/** Anneals the narrow side under its own rules, while the wide side answers freely at its best. */
export class RuledRefitAnnealer implements Annealer {
  readonly #context: Context;
  readonly #table: RefitTable;
  readonly #space: RuledSpace;

  constructor(context: Context, rules: Rules) {
    const { instance, shape, mostBlocks, monitor: meter, random } = context;
    const own = {
      ...narrowRules(instance, rules),
      assignAll: rules.assignAll,
      maxBiclusters: mostBlocks,
    };
    this.#context = context;
    this.#table = new RefitTable(instance, "rounded");
    const { count } = this.#table.narrow;
    // Each vertex brings a partner of the wide side along, so that its block counts as a bicluster.
    const { ruled, together } = applyRules(unlinked(count), new Int32Array(2 * count).fill(1), own);
    const { typicalWeight } = shape;
    this.#space = { ruled, together, limits: limitsOf(own), typicalWeight, meter, random };
    meter.spend(refitWork.fill(instance.rows * instance.columns));
  }

  anneal(start: Partition | undefined, schedule: Schedule): Partition {
    const { instance, profit } = this.#context;
    const table = this.#table;
    const { together } = this.#space;
    const { first, end, count } = table.narrow;
    const loaded = start && normalise(instance, start).slice(first, end);
    const wanted = Math.max(schedule.blocks, loaded ? biclusterCount(loaded) : 0);
    const run = beginRun(this.#space, loaded, wanted, [profit() / count, profit() / count]);
    const found = run.coolNodes(schedule, (label, blocks) => {
      table.clear(blocks);
      return new RefitGains(table, together, label, blocks);
    });
    if (!found) return allAlone(instance);
    const labels = lift(found, together);
    const blocks = biclusterCount(labels);
    table.clear(blocks);
    labels.forEach((block, vertex) => {
      if (block !== ALONE) table.add(vertex, block);
    });
    return table.partition(labels, blocks);
  }

  release(): void {
    this.#table.release();
  }
}

/** Nodes with no pairs, as the table prices their moves. */
function unlinked(count: number): Network {
  return {
    count,
    offset: new Int32Array(count + 1),
    neighbour: new Int32Array(0),
    surplus: new Float64Array(0),
    mass: new Float64Array(2 * count).fill(1),
    inner: new Float64Array(count),
    absentCost: 0,
  };
}

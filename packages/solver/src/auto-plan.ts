import { enumerate, groupBound, semidefiniteBound } from "@bicluster/bounds";
import { branchAndPrice, lagrangianBound } from "@bicluster/column-generation";
import { edgeCount, type Instance, vertexCount } from "@bicluster/core";
import { parallelSearch, searchWork } from "@bicluster/heuristics";
import type { PartPlan } from "./by-parts.js";
import type { StartedMethod } from "./method.js";
import { Relay } from "./relay.js";

/** Five to ten seconds of one thread. */
const DEFAULT_WORK = 3e9;
const WORK_PER_PAIR = 400;
const FIRST_SEARCH = 1e8;
/** Enumeration gets a try up to this smaller side, as long as loading an LP solver would take. */
const ENUMERABLE = 20;
const QUICK_TRY = 5e7;
/** Up to this one it beats the master LP, whatever the data. */
const SURELY_ENUMERABLE = 13;
/** Dense pricing can finish up to this smaller side; the master LP up to this many vertices. */
const PRICEABLE = 50;
const LARGEST_DENSE_MASTER = 400;
const LARGEST_SPARSE_MASTER = 4000;
const NARROWEST_NETWORK = 36;
const NETWORK_DENSITY = 0.15;
/** A network whose Lagrangian bound stays under this share of its cost is too hard to price. */
const WITHIN_REACH = 0.9;
const NEARLY_TIGHT = 0.98;
/** Data on which the first group bound gets this close suits it better than the relaxation. */
const CLOSE_BY_GROUPS = 0.95;
/** With more work, the group bound may shrink its gap to about this share. */
const CATCHING_UP = 0.75;

/** The method `auto`: search, then the cheapest proof that fits, or else a bound. */
export const autoPlan: PartPlan = {
  name: "auto-part",
  defaultWork: (parts) =>
    Math.max(
      DEFAULT_WORK,
      WORK_PER_PAIR * parts.reduce((sum, part) => sum + part.neighbour.length, 0),
    ),
  async run(instance, options) {
    const { backend } = options;
    const { enumerable, surelyEnumerable, network, priceable } = classify(instance);
    const relay = new Relay(instance, options);
    const pairs = instance.neighbour.length;
    const firstSearch = Math.min(searchWork(instance) / 2, FIRST_SEARCH + 100 * pairs);
    const enumeration = surelyEnumerable || !priceable ? Infinity : QUICK_TRY;
    await relay.run(parallelSearch, 0.6, firstSearch);
    if (enumerable) await relay.run(enumerate, 0.5, enumeration);
    // A first bound, in case a proof gives none. Data with strong structure is proven here.
    await relay.run(withoutRules(groupBound), 0.3, Math.max(QUICK_TRY, 300 * pairs));
    const byGroups = relay.lowerBound;
    // What gap is left on a huge network is then as likely the solution's as the bound's.
    const boundEnough = network && !priceable && byGroups > NEARLY_TIGHT * relay.cost;
    if (network && !boundEnough)
      await relay.run(withoutRules(lagrangianBound), priceable ? 0.3 : 0.5);
    if (relay.lowerBound < (network ? WITHIN_REACH : CLOSE_BY_GROUPS) * relay.cost) {
      await relay.run(withoutRules(semidefiniteBound), priceable ? 0.3 : 0.6);
    }
    if (backend && priceable && (!network || relay.lowerBound > WITHIN_REACH * relay.cost)) {
      const prove: StartedMethod = async (part, step) =>
        branchAndPrice(part, { ...step, backend: await backend() });
      await relay.run(prove, 0.85);
    }
    const groupsCompete = relay.cost - relay.lowerBound > CATCHING_UP * (relay.cost - byGroups);
    if (groupsCompete && !boundEnough) await relay.run(withoutRules(groupBound), 0.5);
    await relay.run(parallelSearch, 1);
    return relay.finish();
  },
};

/** A bound without the rules holds with them. */
function withoutRules(bound: StartedMethod): StartedMethod {
  return (instance, options) => bound(instance, { ...options, rules: undefined });
}

function classify(
  instance: Instance,
): Record<"enumerable" | "surelyEnumerable" | "network" | "priceable", boolean> {
  const { rows, columns } = instance;
  const narrow = Math.min(rows, columns);
  const vertices = vertexCount(instance);
  const network =
    narrow > NARROWEST_NETWORK && edgeCount(instance) <= NETWORK_DENSITY * rows * columns;
  return {
    enumerable: narrow <= ENUMERABLE,
    surelyEnumerable: narrow <= SURELY_ENUMERABLE,
    network,
    priceable: network
      ? vertices <= LARGEST_SPARSE_MASTER
      : narrow <= PRICEABLE && vertices <= LARGEST_DENSE_MASTER,
  };
}

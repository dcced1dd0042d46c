import {
  ALONE,
  allAlone,
  denseWeights,
  type Instance,
  type Monitor,
  positiveWeight,
  type Rules,
} from "@bicluster/core";
import type { RefitTable } from "@bicluster/core/kernels";
import { NarrowSearch } from "./narrow-search.js";
import { placeWide } from "./place-wide.js";
import { splitRules } from "./side-rules.js";

/**
 * Russian doll search under the rules that hold for any part of a partition gives the bounds. One
 * more search then keeps all rules, and places the wide side for each narrow partition that is left.
 */
export function enumerateUnderRules(
  instance: Instance,
  userRules: Rules,
  table: RefitTable,
  monitor: Monitor,
): void {
  const rules = splitRules(instance, userRules);
  const search = new NarrowSearch(table, rules, monitor);
  const { solo, suffixProfit } = search;
  let lost = 0;
  for (let first = solo.length - 1; first >= 0; first--) {
    let best = suffixProfit[first + 1];
    search.run({ first, floor: best, whole: false, leaf: (_, __, profit) => (best = profit) });
    if (monitor.stoppedBy) break;
    suffixProfit[first] = best;
    lost += solo[first] + suffixProfit[first + 1] - best;
  }
  monitor.raiseBound(lost * table.unit);
  if (monitor.shouldStop()) return;

  const weights = denseWeights(instance, table.narrow);
  const positive = positiveWeight(instance);
  const wanted = (): number => positive - monitor.cost + monitor.precision.step / 2;
  search.run({
    first: 0,
    floor: wanted() / table.unit,
    whole: true,
    leaf(labels, blocks) {
      const placement = placeWide(rules, { weights, labels, blocks }, wanted(), monitor);
      if (placement) {
        const partition = allAlone(instance);
        partition.set(labels, table.narrow.first);
        const wide = placement.placeOf.map((place) => (place === blocks ? ALONE : place));
        partition.set(wide, rules.wide.side.first);
        monitor.offer(partition);
      }
      return wanted() / table.unit;
    },
  });
  if (!monitor.stoppedBy) monitor.proveOptimal();
}

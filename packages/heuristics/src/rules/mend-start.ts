import {
  createRandom,
  type Instance,
  Monitor,
  type Partition,
  type RunOptions,
  type Solution,
} from "@bicluster/core";
import { guarded } from "@bicluster/core/internal";
import { contextOf } from "../search/context.js";
import { offerMended } from "./ruled-tactics.js";

/**
 * What `search` makes of a start that breaks the rules, before it searches. The cost is `Infinity`
 * if that is nothing that keeps them.
 * @internal
 */
export function mendStart(
  instance: Instance,
  options: RunOptions & { readonly start: Partition },
): Solution {
  return guarded(instance, options, (modest, checked) => {
    const { rules, start, random = createRandom() } = checked;
    const monitor = new Monitor(modest, checked);
    const context = monitor.shouldStop() ? undefined : contextOf(modest, rules, monitor, random);
    if (context) offerMended(context, start);
    return monitor.finish();
  });
}

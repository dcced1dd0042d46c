import {
  ALONE,
  allAlone,
  InputError,
  type Instance,
  Monitor,
  type Partition,
  type RunOptions,
  type Solution,
} from "@bicluster/core";
import { guarded, rulesInForce } from "@bicluster/core/internal";
import { RefitTable } from "@bicluster/core/kernels";
import { enumerateUnderRules } from "./rules/enumerate-under-rules.js";
import { russianDoll } from "./russian-doll.js";

export interface EnumerateOptions extends RunOptions {
  /** A good solution prunes the search. */
  readonly start?: Partition;
}

/** Random data of this width takes hours; data with structure can take seconds. */
const WIDEST = 24;

/** Throws an `InputError` if the smaller side is too large to enumerate. */
export function checkEnumerable({ rows, columns }: Instance): void {
  if (Math.min(rows, columns) <= WIDEST) return;
  throw new InputError(
    `A connected part of ${rows} × ${columns} is too large for enumerate, which takes a smaller side of up to ${WIDEST}. Use the method auto or branch-and-price.`,
  );
}

/**
 * Proves the optimum, or that no partition keeps the rules, by partitioning the smaller side. The
 * other side may be of any size.
 */
export function enumerate(instance: Instance, options: EnumerateOptions = {}): Solution {
  return guarded(instance, options, (instance, options) => {
    checkEnumerable(instance);
    const monitor = new Monitor(instance, options);
    if (options.start) monitor.offer(options.start);
    if (monitor.stoppedBy === "proof") return monitor.finish();
    const rules = rulesInForce(options.rules);
    const table = new RefitTable(instance, "exact");
    try {
      monitor.spend(10_000 + 6 * instance.rows * instance.columns);
      if (rules) enumerateUnderRules(instance, rules, table, monitor);
      else enumerateFreely(table, options.start ?? allAlone(instance), monitor);
    } finally {
      table.release();
    }
    return monitor.finish();
  });
}

function enumerateFreely(table: RefitTable, start: Partition, monitor: Monitor): void {
  const { first, end, count } = table.narrow;
  const { labels, lowerBound, complete } = russianDoll(table, start.subarray(first, end), monitor);
  labels.forEach((block, vertex) => {
    if (block !== ALONE) table.add(vertex, block);
  });
  monitor.offer(table.partition(labels, count));
  if (complete) monitor.proveOptimal();
  else monitor.raiseBound(lowerBound);
}

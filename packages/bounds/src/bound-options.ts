import {
  anyOf,
  type Instance,
  isLimited,
  Monitor,
  type Partition,
  type RunOptions,
  type Workers,
  workLimit,
} from "@bicluster/core";

export interface GroupBoundOptions extends RunOptions {
  /** A good solution guides the grouping, and lets a group's work end sooner. */
  readonly start?: Partition;
  readonly workers?: Workers;
}

const DEFAULT_WORK = 1e9;

/** A bound could be improved for ever, so a run without a time or work limit gets one. */
export function startBounding(instance: Instance, options: GroupBoundOptions): Monitor {
  const { stop, start } = options;
  const monitor = new Monitor(instance, {
    ...options,
    stop: isLimited(stop) ? stop : anyOf(stop, workLimit(DEFAULT_WORK)),
  });
  if (start) monitor.offer(start);
  return monitor;
}

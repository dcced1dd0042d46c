import { allAlone, type Instance, type Partition } from "@bicluster/core";
import { limitsOnlyCount } from "@bicluster/core/internal";
import { mergeTwins, type Split, simplify, splitComponents } from "@bicluster/reductions";
import type { MethodOptions } from "./method.js";
import { restrict } from "./on-vertices.js";

/**
 * Reduces and splits as far as the options allow. Rules tie the parts together, and all but a limit
 * on the number of biclusters can tell twins apart.
 */
export function splitUnder(instance: Instance, { rules, parameters }: MethodOptions): Split {
  // A reduction that the caller chose has been applied already.
  const reduces = parameters?.reduction === undefined;
  if (!rules) return (reduces ? simplify : splitComponents)(instance);
  if (!reduces || !limitsOnlyCount(rules))
    return { parts: [instance], lift: ([partition]) => partition };
  const merged = mergeTwins(instance);
  return { parts: [merged.instance], lift: ([partition]) => merged.lift(partition) };
}

/** A partition of the whole as one for each part. A merged vertex follows one of its twins. */
export function project(partition: Partition, { parts, lift }: Split): Partition[] {
  // Lifting a block for each vertex shows where each vertex came from.
  const origin = lift(parts.map((part) => allAlone(part).map((_, v) => v)));
  const source = new Int32Array(origin.length);
  origin.forEach((place, v) => {
    if (place >= 0) source[place] = v;
  });
  let first = 0;
  return parts.map(({ rows, columns }) => {
    first += rows + columns;
    return restrict(partition, source.subarray(first - rows - columns, first));
  });
}

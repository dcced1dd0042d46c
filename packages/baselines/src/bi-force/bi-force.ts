// Sun and others, "Bi-Force: large-scale bicluster editing and its application to gene expression
// data biclustering" (2014).
import {
  allAlone,
  costOf,
  createRandom,
  InputError,
  type Instance,
  type Meter,
  Monitor,
  type Partition,
  type Random,
  type RunOptions,
  type Solution,
  subinstances,
} from "@bicluster/core";
import { guarded, refuseRules } from "@bicluster/core/internal";
import { kMeans } from "./k-means.js";
import { forceLayout } from "./layout.js";
import { polish } from "./polish.js";
import { singleLinkage } from "./single-linkage.js";

/** In one component. A round visits every pair, and single linkage every two vertices. */
const MOST_PAIRS = 50_000_000;
const MOST_VERTICES = 100_000;
const MOST_MEANS = 200;

/** Lays each connected component out in space, clusters the points, and polishes the result. */
export function biForce(instance: Instance, options: RunOptions = {}): Solution {
  refuseRules("bi-force", options);
  return guarded(instance, options, solveComponents);
}

function solveComponents(instance: Instance, options: RunOptions): Solution {
  const { random = createRandom() } = options;
  const components = componentsOf(instance);
  for (const vertices of components) checkSize(instance, vertices);
  const monitor = new Monitor(instance, options);
  const cutOut = subinstances(instance);
  const partition = allAlone(instance);
  for (const vertices of components) {
    if (monitor.shouldStop()) break;
    const labels = solveComponent(cutOut(vertices), random, monitor);
    for (const [at, v] of vertices.entries()) partition[v] = vertices[labels[at]];
  }
  monitor.offer(partition);
  return monitor.finish();
}

function solveComponent(instance: Instance, random: Random, meter: Meter): Partition {
  const whole = allAlone(instance).fill(0);
  if (costOf(instance, whole) === 0) return whole;
  const layout = forceLayout(instance, random, meter);
  let best = meter.stoppedBy ? whole : singleLinkage(instance, layout, meter);
  let least = costOf(instance, best);
  const mostMeans = Math.min(MOST_MEANS, instance.rows + 1, instance.columns + 1);
  for (
    let k = 2;
    k <= mostMeans && !meter.spend(3 * instance.weight.length);
    k += Math.ceil(k / 10)
  ) {
    const labels = kMeans(layout, k, random, meter);
    const cost = costOf(instance, labels);
    if (cost < least) [best, least] = [labels, cost];
  }
  return polish(instance, best, meter);
}

/** The vertices of each component that has an edge, in ascending order. */
function componentsOf({ size, start, neighbour, weight }: Instance): Int32Array[] {
  const seen = new Uint8Array(size.length);
  const components: Int32Array[] = [];
  for (let root = 0; root < seen.length; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    const found = [root];
    for (const v of found) {
      for (let at = start[v]; at < start[v + 1]; at++) {
        if (weight[at] <= 0 || seen[neighbour[at]]) continue;
        seen[neighbour[at]] = 1;
        found.push(neighbour[at]);
      }
    }
    if (found.length > 1) components.push(Int32Array.from(found).sort());
  }
  return components;
}

function checkSize(instance: Instance, vertices: Int32Array): void {
  const rows = vertices.findIndex((v) => v >= instance.rows);
  const columns = vertices.length - rows;
  if (rows * columns <= MOST_PAIRS && vertices.length <= MOST_VERTICES) return;
  throw new InputError(
    `bi-force takes connected components of up to ${MOST_PAIRS} pairs and ${MOST_VERTICES} ` +
      `vertices, and one is ${rows} × ${columns}. Use search or pivot.`,
  );
}

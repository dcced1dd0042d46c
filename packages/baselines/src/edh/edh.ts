// The edge deletion heuristic: Sun, Guo and Baumbach, "BiCluE: exact and heuristic algorithms for
// weighted bi-cluster editing of biomedical data" (2013).
import {
  ALONE,
  edgeCount,
  InputError,
  type Instance,
  type Meter,
  Monitor,
  type Partition,
  type RunOptions,
  type Solution,
  vertexCount,
} from "@bicluster/core";
import { guarded, refuseRules } from "@bicluster/core/internal";
import { Clusters } from "../clusters.js";
import { ConflictGraph } from "./conflict-graph.js";
import { type Edge, edgesOf } from "./edges.js";

/** The time grows with the square of the edges. */
const MOST_EDGES = 100_000;

/**
 * Deletes the edge that ends the most induced P4s for its price, until none is left. Each
 * component met on the way is then closed into a biclique, or split as it was, whichever is cheaper.
 */
export function edh(instance: Instance, options: RunOptions = {}): Solution {
  refuseRules("edh", options);
  return guarded(instance, options, deleteEdges);
}

function deleteEdges(instance: Instance, options: RunOptions): Solution {
  const count = edgeCount(instance);
  if (count > MOST_EDGES) {
    throw new InputError(
      `edh takes up to ${MOST_EDGES} edges, and the instance has ${count}. Use search or pivot.`,
    );
  }
  const monitor = new Monitor(instance, options);
  const order = survivalOrder([...edgesOf(instance)], vertexCount(instance), monitor);
  monitor.offer(closeComponents(instance, order, monitor));
  return monitor.finish();
}

/** The edges that stay, then the deleted ones from last to first. */
function survivalOrder(edges: readonly Edge[], vertices: number, meter: Meter): Edge[] {
  const graph = new ConflictGraph(edges, vertices, meter);
  const order = Int32Array.from(edges.keys());
  const weights = Float64Array.from(edges, ({ weight }) => weight);
  for (let left = edges.length; graph.conflicts > 0 && !meter.spend(6 * left); left--) {
    let best = -Infinity;
    let chosen = 0;
    for (let at = 0; at < left; at++) {
      const relief = graph.relief(order[at]);
      const score = relief > 0 ? relief / weights[order[at]] : relief * weights[order[at]];
      if (score <= best) continue;
      best = score;
      chosen = at;
    }
    graph.delete(order[chosen]);
    [order[chosen], order[left - 1]] = [order[left - 1], order[chosen]];
  }
  return Array.from(order, (edge) => edges[edge]);
}

/** Putting the edges back in `order` rebuilds the tree of splits from its leaves. */
function closeComponents(instance: Instance, order: readonly Edge[], meter: Meter): Partition {
  const clusters = new Clusters(instance, meter);
  const { label } = clusters;
  /** `closed` and `best` are what a component saves as one biclique, and at its best. */
  const tree = Array.from(label, () => ({ closed: 0, best: 0, parent: -1, block: ALONE }));
  const top = label.slice();
  for (const { row, column } of order) {
    if (label[row] === label[column]) continue;
    const [a, b] = [tree[top[label[row]]], tree[top[label[column]]]];
    const closed = a.closed + b.closed + clusters.merge(label[row], label[column]);
    const split = a.best + b.best;
    a.parent = b.parent = top[label[row]] = tree.length;
    const block = closed > split ? tree.length - label.length : ALONE;
    tree.push({ closed, best: Math.max(closed, split), parent: -1, block });
  }
  for (const node of tree.toReversed()) {
    if (node.parent >= 0 && tree[node.parent].block !== ALONE) node.block = tree[node.parent].block;
  }
  return label.map((_, v) => tree[v].block);
}

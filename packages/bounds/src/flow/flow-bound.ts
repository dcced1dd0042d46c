import type { Instance, Monitor, Solution } from "@bicluster/core";
import { type GroupBoundOptions, type RoundOptions, runRounds } from "../bound-options.js";
import { type Lengths, Packing } from "./packing.js";
import { type Network, networkOf } from "./router.js";

const FIRST_LENGTH = 0.3;
const FIRST_REVIEW = 8;
/** A node has settled when doubling its passes closed less than this share of its gap. */
const ROOT_SETTLED = 0.01;
const NODE_SETTLED = 0.2;
const AGE_OF_CHILDREN = 30;
/** The open nodes hold at most this many lengths. */
const MOST_LENGTHS = 4e6;

interface Node extends Lengths {
  readonly bound: number;
}

/**
 * A lower bound for networks whose edges far outweigh their non-edges, as under modularity. It
 * proves small ones that are nearly trees. Without a time or work limit it takes a few seconds.
 */
export function flowBound(instance: Instance, options: GroupBoundOptions = {}): Promise<Solution> {
  return runRounds(instance, options, flowRounds);
}

/**
 * @internal The flow bound, a pass at a time. Once it has settled, it goes on as a best-first
 * branch and bound on whether an edge is removed, and offers `monitor` the solutions that it meets.
 */
export function* flowRounds(
  instance: Instance,
  monitor: Monitor,
  { random }: RoundOptions,
): Generator<number, void> {
  const network = networkOf(instance);
  const packing = new Packing(instance, network);
  const edges = network.weight.length;
  const length = new Float64Array(edges).fill(FIRST_LENGTH);
  const open: Node[] = [{ cut: [], kept: [], length, age: 0, bound: 0 }];
  let leastClosed = Infinity;
  for (let node = open.pop(); node; node = open.pop()) {
    if (open.length * edges > MOST_LENGTHS) return;
    const elsewhere = Math.min(leastClosed, open.at(-1)?.bound ?? Infinity);
    const isRoot = node.age === 0;
    let { bound } = node;
    packing.restart(node);
    let own = 0;
    for (let pass = 1, review = FIRST_REVIEW, reviewed = 0; !monitor.prunes(bound); pass++) {
      own = Math.max(own, packing.pass(monitor, random));
      bound = Math.max(bound, own);
      yield Math.min(bound, elsewhere);
      if (pass < review) continue;
      if (own - reviewed <= (isRoot ? ROOT_SETTLED : NODE_SETTLED) * (monitor.cost - own)) break;
      reviewed = own;
      review *= 2;
    }
    monitor.nodes++;
    monitor.offer(packing.partition());
    const edge = monitor.prunes(bound)
      ? undefined
      : leastDecided(network, node, packing.meanLength);
    if (edge === undefined) {
      leastClosed = Math.min(leastClosed, bound);
      continue;
    }
    const child = { ...node, length: packing.meanLength.slice(), age: AGE_OF_CHILDREN, bound };
    open.push({ ...child, cut: [...node.cut, edge] }, { ...child, kept: [...node.kept, edge] });
    open.sort((a, b) => b.bound - a.bound);
  }
  yield leastClosed;
}

/** The open edge that the lengths leave most in doubt. Of two whole lengths, a 1 is more in doubt. */
function leastDecided({ weight }: Network, node: Node, length: Float64Array): number | undefined {
  const decided = new Set([...node.cut, ...node.kept]);
  let choice: number | undefined;
  let most = -1;
  for (let edge = 0; edge < length.length; edge++) {
    const doubt = weight[edge] * length[edge] * (1.1 - length[edge]);
    if (doubt > most && !decided.has(edge)) [choice, most] = [edge, doubt];
  }
  return choice;
}

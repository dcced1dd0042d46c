import { type Instance, type Side, sides, vertexCount } from "@bicluster/core";
import { checkInstance } from "@bicluster/core/internal";

const EMPTY = -1;
const unitWeight = new Float64Array(1);
const unitWeightBits = new Int32Array(unitWeight.buffer);

/**
 * The first twin of each vertex, which may be the vertex itself. Twins have the same weights per
 * unit of size, so whichever block is best for one is best for the other.
 */
export function findTwins(instance: Instance): Int32Array {
  checkInstance(instance);
  const firstTwin = new Int32Array(vertexCount(instance));
  for (const side of sides(instance)) findOnSide(instance, side, firstTwin);
  return firstTwin;
}

/** An open-addressing hash table. A match is always confirmed pair by pair. */
function findOnSide(instance: Instance, side: Side, firstTwin: Int32Array): void {
  const shift = Math.clz32(side.count | 1) - 1;
  const table = new Int32Array(2 ** (32 - shift)).fill(EMPTY);
  const hashes = new Int32Array(table.length);
  for (let v = side.first; v < side.end; v++) {
    const hash = hashOf(instance, v);
    let slot = hash >>> shift;
    while (table[slot] !== EMPTY) {
      if (hashes[slot] === hash && areTwins(instance, table[slot], v)) break;
      slot = (slot + 1) & (table.length - 1);
    }
    if (table[slot] === EMPTY) table[slot] = v;
    hashes[slot] = hash;
    firstTwin[v] = table[slot];
  }
}

function hashOf({ start, neighbour, weight, size }: Instance, v: number): number {
  let hash = 0;
  let previous = 0;
  let bits = 0;
  for (let at = start[v], end = start[v + 1]; at < end; at++) {
    if (weight[at] !== previous) {
      previous = weight[at];
      // Adding 0 turns −0 into 0.
      unitWeight[0] = previous / size[v] + 0;
      bits = unitWeightBits[0] ^ unitWeightBits[1];
    }
    hash = Math.imul((hash ^ (hash >>> 15) ^ bits) + neighbour[at], 0x9e3779b1 | 0);
  }
  return hash;
}

function areTwins({ start, neighbour, weight, size }: Instance, u: number, v: number): boolean {
  const offset = start[v] - start[u];
  if (start[v + 1] - start[u + 1] !== offset) return false;
  // Weights per unit of size mean nothing at size 0.
  if (size[u] * size[v] === 0 && start[u + 1] > start[u]) return false;
  for (let at = start[u], end = start[u + 1]; at < end; at++) {
    if (neighbour[at] !== neighbour[at + offset]) return false;
    if (weight[at] / size[u] !== weight[at + offset] / size[v]) return false;
  }
  return true;
}

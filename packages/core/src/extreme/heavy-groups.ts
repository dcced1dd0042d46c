// Heavy edges tie vertices into groups. Whatever the partition, a group can be taken out and put
// into biclusters of its own, which loses no more than the light weights around it: its stake. So
// no optimum edits a heavy pair that the group could spare, and any weight above the stake does as
// well as the true one.
import { type Instance, pairWeight, vertexCount } from "../instance.js";
import { totalsOf } from "../totals.js";
import { type HeavyPair, MOST_ENUMERATED, resolveConflict } from "./conflict.js";

/** A weight is changed only if it shrinks at least this many times. */
const LEAST_SHRINKING = 2;

interface Survey {
  /** The first vertex of each vertex's group. The other arrays are indexed by it. */
  readonly groupOf: Int32Array;
  /** Somewhat more than the group's stake. */
  readonly cap: Float64Array;
  /** 1 where the group holds a heavy non-edge, so that some heavy pair must be edited. */
  readonly conflicted: Uint8Array;
}

/** Shrinks the weights from `threshold` on where that keeps the optimum, but for an offset. */
export function settleHeavyPairs(
  instance: Instance,
  threshold: number,
): { instance: Instance; offset: number } | undefined {
  const { start, neighbour, size } = instance;
  const heavyBackground = instance.absentCost >= threshold && size.every((value) => value >= 1);
  const survey = surveyGroups(instance, threshold, heavyBackground);
  const { groupOf, cap, conflicted } = survey;
  const capOf = (v: number): number => (conflicted[groupOf[v]] ? Infinity : cap[groupOf[v]]);
  let weight: Float64Array | undefined;
  for (let v = 0; v < size.length; v++) {
    for (let at = start[v]; at < start[v + 1]; at++) {
      const value = instance.weight[at];
      if (Math.abs(value) < threshold) continue;
      const limit = Math.min(capOf(v), capOf(neighbour[at]));
      if (Math.abs(value) <= LEAST_SHRINKING * limit) continue;
      weight ??= instance.weight.slice();
      weight[at] = Math.sign(value) * limit;
    }
  }
  let offset = 0;
  for (const [group, members] of heavyBackground ? [] : smallConflicts(survey)) {
    const pairs = heavyPairsAmong(instance, members, threshold);
    const resolved = resolveConflict(members.length, pairs, cap[group]);
    if (!resolved) continue;
    weight ??= instance.weight.slice();
    offset += resolved.offset;
    for (const [at, { ends }] of pairs.entries()) {
      const [u, v] = ends.map((member) => members[member]);
      weight[neighbour.indexOf(v, start[u])] = resolved.weights[at];
      weight[neighbour.indexOf(u, start[v])] = resolved.weights[at];
    }
  }
  const absentCost = heavyBackground ? settleBackground(instance, capOf) : instance.absentCost;
  if (!weight && absentCost === instance.absentCost) return undefined;
  return { instance: { ...instance, weight: weight ?? instance.weight, absentCost }, offset };
}

/** An unlisted pair needs the cap of only one of its ends, so either side's largest cap will do. */
function settleBackground(
  { rows, size, absentCost }: Instance,
  capOf: (v: number) => number,
): number {
  const largest = [0, 0];
  for (let v = 0; v < size.length; v++) {
    const side = v < rows ? 0 : 1;
    largest[side] = Math.max(largest[side], capOf(v));
  }
  const limit = Math.min(...largest);
  return absentCost > LEAST_SHRINKING * limit ? limit : absentCost;
}

function surveyGroups(instance: Instance, threshold: number, heavyBackground: boolean): Survey {
  const { rows, start, neighbour, weight, size, absentCost } = instance;
  const groupOf = groupByHeavyEdges(instance, threshold);
  const count = groupOf.length;
  const cap = new Float64Array(count);
  const spare = new Float64Array(count).fill(totalsOf(instance).lightest);
  const conflicted = new Uint8Array(count);
  const columnSize = new Float64Array(count);
  for (let v = rows; v < count; v++) columnSize[groupOf[v]] += size[v];
  const stake = (group: number, magnitude: number): void => {
    cap[group] += magnitude;
    spare[group] = Math.max(spare[group], magnitude);
  };
  for (let row = 0; row < rows; row++) {
    const group = groupOf[row];
    let unlisted = columnSize[group];
    for (let at = start[row]; at < start[row + 1]; at++) {
      const inside = groupOf[neighbour[at]] === group;
      if (inside) unlisted -= size[neighbour[at]];
      if (Math.abs(weight[at]) >= threshold) {
        if (inside && weight[at] < 0) conflicted[group] = 1;
      } else if (inside) stake(group, Math.abs(weight[at]));
      else if (weight[at] > 0) {
        stake(group, weight[at]);
        stake(groupOf[neighbour[at]], weight[at]);
      }
    }
    if (unlisted > 0 && heavyBackground) conflicted[group] = 1;
    else stake(group, absentCost * size[row] * unlisted);
  }
  // Adding a weight keeps the weights' common step, and the heaviest one cannot be rounded away.
  for (let group = 0; group < count; group++) cap[group] += spare[group];
  return { groupOf, cap, conflicted };
}

function groupByHeavyEdges(instance: Instance, threshold: number): Int32Array {
  const { start, neighbour, weight } = instance;
  const groupOf = new Int32Array(vertexCount(instance)).fill(-1);
  for (let first = 0; first < groupOf.length; first++) {
    if (groupOf[first] >= 0) continue;
    groupOf[first] = first;
    const found = [first];
    for (const v of found) {
      for (let at = start[v]; at < start[v + 1]; at++) {
        if (weight[at] < threshold || groupOf[neighbour[at]] >= 0) continue;
        groupOf[neighbour[at]] = first;
        found.push(neighbour[at]);
      }
    }
  }
  return groupOf;
}

/** Enumerating a group takes up to a few milliseconds. */
const MOST_CONFLICTS = 50;

function smallConflicts({ groupOf, conflicted }: Survey): [number, number[]][] {
  const members = new Map<number, number[]>();
  groupOf.forEach((group, v) => {
    if (conflicted[group])
      members
        .set(group, members.get(group) ?? [])
        .get(group)
        ?.push(v);
  });
  return [...members]
    .filter(([, { length }]) => length <= MOST_ENUMERATED)
    .slice(0, MOST_CONFLICTS);
}

/** The listed ones. Their ends are places in `members`. */
function heavyPairsAmong(
  instance: Instance,
  members: readonly number[],
  threshold: number,
): HeavyPair[] {
  const { rows, start, neighbour } = instance;
  return members.flatMap((u, first) =>
    members.flatMap((v, second): HeavyPair[] => {
      const listed = u < rows && neighbour.subarray(start[u], start[u + 1]).includes(v);
      const weight = listed ? pairWeight(instance, u, v) : 0;
      return Math.abs(weight) >= threshold ? [{ ends: [first, second], weight }] : [];
    }),
  );
}

import { ALONE, type Instance, type Partition, type Result } from "@bicluster/core";
import { gainUnder } from "./gain.js";
import { type Ties, tieFinder } from "./ties.js";

/** One entry for each vertex. `SideFindings` explains the fields that it shares. */
export interface Scores {
  readonly nextBest: Int32Array;
  readonly firmness: Float64Array;
  readonly participation: Float64Array;
  /** The weight of its edges, and of those inside its bicluster. */
  readonly strength: Float64Array;
  readonly strengthInside: Float64Array;
  readonly edgesInside: Int32Array;
}

export function scoreMembers(result: Result, instance: Instance, partition: Partition): Scores {
  const { length } = partition;
  const scores: Scores = {
    nextBest: new Int32Array(length).fill(ALONE),
    firmness: new Float64Array(length),
    participation: new Float64Array(length),
    strength: new Float64Array(length),
    strengthInside: new Float64Array(length),
    edgesInside: new Int32Array(length),
  };
  const tiesOf = tieFinder(instance, partition);
  const gain = gainUnder(result, instance, partition);
  for (let v = 0; v < length; v++) {
    const ties = tiesOf(v);
    const { own } = ties;
    let best = -Infinity;
    for (const tie of ties.others) {
      const worth = gain(v, tie, own);
      if (worth < best || (worth === best && tie.bicluster > scores.nextBest[v])) continue;
      best = worth;
      scores.nextBest[v] = tie.bicluster;
    }
    // Standing alone gains nothing, and is the other place that every member of a bicluster has.
    if (partition[v] !== ALONE || best === -Infinity) best = Math.max(best, 0);
    scores.firmness[v] = gain(v, own, own) - best;
    scores.participation[v] = participation(ties);
    scores.strength[v] = ties.strength;
    scores.strengthInside[v] = own.strength;
    scores.edgesInside[v] = own.edges;
  }
  return scores;
}

/** The sum over all edges of something that each has at both its ends. */
export function overEdges(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / 2;
}

function participation({ own, others, loose, strength }: Ties): number {
  if (strength === 0) return 0;
  const parts = [own, ...others].map((tie) => tie.strength).concat(loose);
  const concentration = parts.reduce((sum, part) => sum + (part / strength) ** 2, 0);
  return Math.max(0, 1 - concentration);
}

/** The standard score of each value within its group, and 0 where a group does not vary. */
export function standardScores(
  values: Float64Array,
  groups: readonly (readonly number[])[],
): Float64Array {
  const scores = new Float64Array(values.length);
  for (const group of groups) {
    if (group.every((member) => values[member] === values[group[0]])) continue;
    const mean = group.reduce((sum, member) => sum + values[member], 0) / group.length;
    const squares = group.reduce((sum, member) => sum + (values[member] - mean) ** 2, 0);
    const deviation = Math.sqrt(squares / group.length);
    for (const member of group) scores[member] = (values[member] - mean) / deviation;
  }
  return scores;
}

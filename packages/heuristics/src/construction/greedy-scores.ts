// The greedy function g(i, j) of Sousa Filho (2016), equation 5.2, on the input graph.
//
// Where (i, j) is an edge, every other neighbour of i lies in N²(j). So `out` is 0, `in` is the
// positive weight of the other pairs at i and j, and only `diff` needs N² itself.
import { type Instance, type Meter, type Side, sides, subinstances } from "@bicluster/core";
import { thesisWork } from "../work.js";

/** `diff` is quadratic in the degrees. Past this many steps a side, it is estimated on a sample. */
const EXACT_STEPS = 1e7;
const SAMPLED_STEPS_PER_PAIR = 4;

/** g for each edge, at the edge's place in its row's list. Unfinished if the meter stops. */
export function greedyScores(instance: Instance, meter: Meter): Float64Array {
  const { rows, start: offset, neighbour, weight } = instance;
  const score = weight.slice(0, offset[rows]);
  const [rowSide, columnSide] = sides(instance);
  scoreSide(instance, rowSide, meter, (at, half) => {
    score[at] += half;
  });
  const next = offset.slice(0, rows);
  scoreSide(instance, columnSide, meter, (at, half) => {
    score[next[neighbour[at]]++] += half;
  });
  return score;
}

/** For each listed pair (i, j) with i in `side`, in order, finds the weight from j to N²(i). */
function scoreSide(
  instance: Instance,
  side: Side,
  meter: Meter,
  add: (at: number, half: number) => void,
): void {
  const { start: offset, neighbour, weight } = instance;
  const { positive, negative } = totalWeights(instance);
  const { sample, position } = sampleOf(instance, side);
  const sampleNegative = sample === instance ? negative : totalWeights(sample).negative;
  const markedFor = new Int32Array(sample.size.length).fill(-1);
  for (let i = side.first; i < side.end; i++) {
    let nearSize = 0;
    let steps = 1;
    for (let at = offset[i]; at < offset[i + 1]; at++) {
      if (weight[at] <= 0) continue;
      const j = position[neighbour[at]];
      nearSize += markNeighbours(sample, j, markedFor, i);
      steps += 2 + sample.start[j + 1] - sample.start[j];
    }
    // Vertex i is marked too, which is harmless: its own pair with j is not negative.
    for (let at = offset[i]; at < offset[i + 1]; at++) {
      const j = neighbour[at];
      const near = weight[at] > 0 ? negativeTo(sample, position[j], markedFor, i, nearSize) : 0;
      const diff = near === 0 ? 0 : near * (negative[j] / sampleNegative[position[j]]);
      add(at, positive[j] - weight[at] + diff);
    }
    if (meter.spend(thesisWork.scoring(steps))) return;
  }
}

/** Marks the positive neighbours of `j`, and returns the size of those that were not marked. */
function markNeighbours(graph: Instance, j: number, marks: Int32Array, mark: number): number {
  const { start: offset, neighbour, weight, size } = graph;
  let added = 0;
  for (let at = offset[j], end = offset[j + 1]; at < end; at++) {
    if (marks[neighbour[at]] === mark || weight[at] <= 0) continue;
    marks[neighbour[at]] = mark;
    added += size[neighbour[at]];
  }
  return added;
}

/** The sum of the negative weights from `j` to the marked vertices. */
function negativeTo(
  graph: Instance,
  j: number,
  marks: Int32Array,
  mark: number,
  markedSize: number,
): number {
  const { start: offset, neighbour, weight, size, absentCost } = graph;
  let listed = 0;
  let unlistedSize = markedSize;
  for (let at = offset[j], end = offset[j + 1]; at < end; at++) {
    if (marks[neighbour[at]] !== mark) continue;
    unlistedSize -= size[neighbour[at]];
    if (weight[at] < 0) listed += weight[at];
  }
  return listed - absentCost * size[j] * unlistedSize;
}

function totalWeights(graph: Instance): Record<"positive" | "negative", Float64Array> {
  const { rows, start: offset, weight, size } = graph;
  const sum = (sizes: Int32Array): number => sizes.reduce((total, one) => total + one, 0);
  const [rowSize, columnSize] = [sum(size.subarray(0, rows)), sum(size.subarray(rows))];
  const everyone = new Int32Array(size.length);
  const positive = new Float64Array(size.length);
  const negative = new Float64Array(size.length);
  for (let v = 0; v < size.length; v++) {
    for (let at = offset[v]; at < offset[v + 1]; at++)
      if (weight[at] > 0) positive[v] += weight[at];
    negative[v] = negativeTo(graph, v, everyone, 0, v < rows ? columnSize : rowSize);
  }
  return { positive, negative };
}

/** The instance with `side` thinned out evenly to fit the budget, and each vertex's place in it. */
function sampleOf(instance: Instance, side: Side): { sample: Instance; position: Int32Array } {
  const { start: offset, neighbour, size } = instance;
  const isInSide = (v: number): boolean => v >= side.first && v < side.end;
  let steps = 0;
  for (let v = 0; v < size.length; v++) if (!isInSide(v)) steps += (offset[v + 1] - offset[v]) ** 2;
  const budget = Math.max(EXACT_STEPS, SAMPLED_STEPS_PER_PAIR * neighbour.length);
  const stride = Math.max(1, Math.ceil(steps / budget));
  const kept = Int32Array.from(size, (_, v) => v).filter(
    (v) => !isInSide(v) || (v - side.first) % stride === 0,
  );
  const position = new Int32Array(size.length);
  for (let k = 0; k < kept.length; k++) position[kept[k]] = k;
  return { sample: subinstances(instance)(kept), position };
}

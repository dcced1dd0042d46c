// Break-Bicluster (Quebra-Bicluster) of Sousa Filho (2016), 5.3.
import { type MoveEvaluator, type Random, vertexCount } from "@bicluster/core";
import { type Neighbourhood, type Step, stepTo } from "./move.js";
import { Ranking } from "./ranking.js";

/**
 * Moves the loose members of a block, those with bind(v) < 0, to a new block. A local optimum
 * seldom has any, so a shake that finds none splits the block by coin tosses instead.
 */
export function breakBicluster(evaluator: MoveEvaluator): Neighbourhood {
  const { blocks } = evaluator;
  const { rows, start: offset, neighbour, weight, size, absentCost } = blocks.instance;
  const ranking = new Ranking(vertexCount(blocks.instance));
  const isLeaving = new Uint8Array(vertexCount(blocks.instance));

  const looseIn = (block: number): number[] =>
    blocks.members(block).filter((v) => evaluator.affinity(v, block) < 0);

  /** The weight from a row to the leaving columns, whose sizes add up to `columnSize`. */
  function weightToLeavers(row: number, columnSize: number): number {
    let listed = 0;
    let unlistedSize = columnSize;
    for (let at = offset[row]; at < offset[row + 1]; at++) {
      if (!isLeaving[neighbour[at]]) continue;
      listed += weight[at];
      unlistedSize -= size[neighbour[at]];
    }
    return listed - absentCost * size[row] * unlistedSize;
  }

  /** Equation 5.7: the leavers' binds, less the pairs that leave together, which both ends count. */
  function deltaOf(block: number, leavers: readonly number[]): number {
    let delta = 0;
    let columnSize = 0;
    for (const v of leavers) {
      isLeaving[v] = 1;
      delta += evaluator.affinity(v, block);
      if (v >= rows) columnSize += size[v];
    }
    for (const v of leavers) if (v < rows) delta -= 2 * weightToLeavers(v, columnSize);
    for (const v of leavers) isLeaving[v] = 0;
    return delta;
  }

  function stepOf(block: number, leavers: readonly number[]): Step | undefined {
    if (leavers.length === 0 || blocks.count === isLeaving.length) return undefined;
    return stepTo(blocks.at(blocks.count), leavers, deltaOf(block, leavers));
  }

  const evaluate = (block: number): number =>
    blocks.isEmpty(block) ? 0 : deltaOf(block, looseIn(block));

  return {
    best(): Step | undefined {
      const block = ranking.best(evaluate);
      return block < 0 ? undefined : stepOf(block, looseIn(block));
    },
    random(random: Random): Step | undefined {
      if (blocks.count === 0) return undefined;
      const block = blocks.at(random.below(blocks.count));
      const members = blocks.members(block);
      const loose = looseIn(block);
      const splits = loose.length > 0 && loose.length < members.length;
      return stepOf(block, splits ? loose : members.filter(() => random.below(2) === 0));
    },
    moved(_vertex: number, from: number, to: number): void {
      ranking.forget(from);
      ranking.forget(to);
    },
  };
}

// The edit matrix of Sousa Filho (2016), 5.2.
import { BlockSums } from "./block-sums.js";
import { Blocks } from "./blocks.js";
import { costOf } from "./cost.js";
import { type Instance, vertexCount } from "./instance.js";
import type { MoveEvaluator } from "./move-evaluator.js";
import type { Partition } from "./partition.js";

const WORK_PER_ENTRY = 24;

/**
 * Prices a move in constant time, and makes it in time proportional to the vertex's listed pairs.
 * The thesis' M(v, B) is `affinity(v, B)` where v is in B, and its negative elsewhere.
 *
 * Only listed pairs are summed. The rest of an entry follows from the block's size, so memory
 * follows the input's size however many blocks there are.
 */
export class EditMatrix implements MoveEvaluator {
  readonly blocks: Blocks;
  cost: number;
  work: number;
  readonly #sums: BlockSums;

  constructor(instance: Instance, partition: Partition) {
    this.blocks = new Blocks(instance, partition);
    this.cost = costOf(instance, partition);
    this.work = WORK_PER_ENTRY * (instance.neighbour.length + 4 * vertexCount(instance));
    this.#sums = new BlockSums(instance);
    for (let v = 0; v < partition.length; v++) this.#sumUp(v);
  }

  affinity(vertex: number, block: number): number {
    const { blocks } = this;
    const { absentCost, size } = blocks.instance;
    const sums = this.#sums;
    const slot = sums.slot(vertex, block);
    const unlisted = blocks.size(block, 1 - blocks.sideOf(vertex)) - sums.size[slot];
    this.work += WORK_PER_ENTRY;
    return sums.weight[slot] - absentCost * size[vertex] * unlisted;
  }

  nearby(vertex: number, target: Int32Array): number {
    this.work += 2 * this.#sums.capacity(vertex);
    return this.#sums.list(vertex, target);
  }

  move(vertex: number, block: number): void {
    const { start, neighbour, weight, size } = this.blocks.instance;
    const from = this.blocks.blockOf[vertex];
    if (from === block) return;
    this.cost += this.affinity(vertex, from) - this.affinity(vertex, block);
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
      this.#sums.add(neighbour[at], from, -weight[at], -size[vertex]);
      this.#sums.add(neighbour[at], block, weight[at], size[vertex]);
    }
    this.blocks.move(vertex, block);
    this.work += 2 * WORK_PER_ENTRY * (start[vertex + 1] - start[vertex] + 1);
  }

  #sumUp(vertex: number): void {
    const { blockOf, instance } = this.blocks;
    const { start, neighbour, weight, size } = instance;
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
      this.#sums.add(vertex, blockOf[neighbour[at]], weight[at], size[neighbour[at]]);
    }
  }
}

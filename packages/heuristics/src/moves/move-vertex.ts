// Move-Vertex of Sousa Filho (2016), 5.3.
import {
  type Blocks,
  type MoveEvaluator,
  type Random,
  type Side,
  sides,
  vertexCount,
} from "@bicluster/core";
import { IndexStack } from "./index-stack.js";
import { type Neighbourhood, type Step, stepTo } from "./move.js";
import { Ranking } from "./ranking.js";

/**
 * Moves one vertex to another block in use. `best` tries the blocks that hold a listed neighbour,
 * and a refuge: a block with nothing of the other side, where the vertex in effect stands alone.
 */
export function moveVertex(evaluator: MoveEvaluator): Neighbourhood {
  return new VertexMoves(evaluator);
}

class VertexMoves implements Neighbourhood {
  readonly #evaluator: MoveEvaluator;
  readonly #blocks: Blocks;
  readonly #sides: Side[];
  readonly #ranking: Ranking;
  /** For each vertex, an upper bound on its affinity to any block that it could move to. */
  readonly #hope: Float64Array;
  readonly #nearby: Int32Array;
  /** By side: the blocks whose members of that side changed, and those that may be refuges. */
  readonly #changed: IndexStack[];
  readonly #refuges: IndexStack[];
  readonly #refuge: number[] = [-1, -1];
  #target: number = -1;

  constructor(evaluator: MoveEvaluator) {
    const { blocks } = evaluator;
    const vertices = vertexCount(blocks.instance);
    this.#evaluator = evaluator;
    this.#blocks = blocks;
    this.#sides = sides(blocks.instance);
    this.#ranking = new Ranking(vertices);
    this.#hope = new Float64Array(vertices).fill(Infinity);
    this.#nearby = new Int32Array(vertices);
    this.#changed = this.#sides.map(() => new IndexStack(vertices));
    this.#refuges = this.#sides.map(() => new IndexStack(vertices));
    for (let index = 0; index < blocks.count; index++) this.#noteRefuge(blocks.at(index));
  }

  best(): Step | undefined {
    for (let side = 0; side < 2; side++) {
      this.#findRefuge(side);
      while (this.#changed[side].length > 0) this.#review(this.#changed[side].pop(), side);
    }
    const vertex = this.#ranking.best(this.#evaluate);
    return vertex < 0 ? undefined : this.#step(vertex, this.#target);
  }

  random(random: Random): Step | undefined {
    const blocks = this.#blocks;
    if (blocks.count < 2) return undefined;
    const vertex = random.below(blocks.blockOf.length);
    const block = blocks.at(random.below(blocks.count - 1));
    const isOwn = block === blocks.blockOf[vertex];
    return this.#step(vertex, isOwn ? blocks.at(blocks.count - 1) : block);
  }

  moved(vertex: number, from: number, to: number): void {
    const changed = this.#changed[this.#blocks.sideOf(vertex)];
    changed.push(from);
    changed.push(to);
    this.#noteRefuge(from);
    this.#noteRefuge(to);
    this.#hope[vertex] = Infinity;
    this.#ranking.forget(vertex);
  }

  #step(vertex: number, block: number): Step {
    return stepTo(block, [vertex], this.#bind(vertex) - this.#evaluator.affinity(vertex, block));
  }

  #bind(vertex: number): number {
    return this.#evaluator.affinity(vertex, this.#blocks.blockOf[vertex]);
  }

  readonly #evaluate = (vertex: number): number => {
    const own = this.#blocks.blockOf[vertex];
    this.#target = this.#refuge[this.#blocks.sideOf(vertex)];
    let most = this.#target < 0 ? -Infinity : 0;
    for (let k = this.#evaluator.nearby(vertex, this.#nearby) - 1; k >= 0; k--) {
      const block = this.#nearby[k];
      const affinity = block === own ? -Infinity : this.#evaluator.affinity(vertex, block);
      if (affinity <= most) continue;
      most = affinity;
      this.#target = block;
    }
    this.#hope[vertex] = most;
    return this.#bind(vertex) - most;
  };

  /** Renews the bounds that a change to one side of a block can have broken. */
  #review(block: number, side: number): void {
    const blocks = this.#blocks;
    const { start: offset, neighbour } = blocks.instance;
    const opposite = this.#sides[1 - side];
    let pairs = 0;
    for (let v = blocks.first(block, side); v >= 0 && pairs < opposite.count; v = blocks.next(v)) {
      pairs += offset[v + 1] - offset[v];
    }
    if (pairs >= opposite.count) {
      for (let u = opposite.first; u < opposite.end; u++) this.#renew(u, block);
      return;
    }
    for (let u = blocks.first(block, 1 - side); u >= 0; u = blocks.next(u)) this.#renew(u, block);
    for (let v = blocks.first(block, side); v >= 0; v = blocks.next(v)) {
      for (let at = offset[v]; at < offset[v + 1]; at++) this.#renew(neighbour[at], block);
    }
  }

  #renew(vertex: number, block: number): void {
    const affinity = this.#evaluator.affinity(vertex, block);
    if (block === this.#blocks.blockOf[vertex]) {
      this.#ranking.set(vertex, affinity - this.#hope[vertex]);
    } else this.#raiseHope(vertex, affinity);
  }

  #raiseHope(vertex: number, affinity: number): void {
    if (affinity <= this.#hope[vertex]) return;
    this.#hope[vertex] = affinity;
    this.#ranking.set(vertex, this.#bind(vertex) - affinity);
  }

  #noteRefuge(block: number): void {
    for (let side = 0; side < 2; side++) {
      if (this.#isRefuge(block, side)) this.#refuges[side].push(block);
    }
  }

  #isRefuge(block: number, side: number): boolean {
    return this.#blocks.first(block, side) >= 0 && this.#blocks.first(block, 1 - side) < 0;
  }

  #findRefuge(side: number): void {
    const candidates = this.#refuges[side];
    while (candidates.length > 0 && !this.#isRefuge(candidates.top(), side)) candidates.pop();
    if (candidates.length > 0 && this.#refuge[side] < 0) {
      for (let v = this.#sides[side].first; v < this.#sides[side].end; v++) this.#raiseHope(v, 0);
    }
    this.#refuge[side] = candidates.length > 0 ? candidates.top() : -1;
  }
}

import type { Instance } from "@bicluster/core";

/** Lists of weighted entries: list k holds the places `start[k] … start[k + 1] − 1`. */
export interface Lists {
  readonly start: Int32Array;
  readonly other: Int32Array;
  readonly weight: Float64Array;
}

/**
 * An anchor, the vertices of its side that could share its column (the *members*, the anchor
 * first), and the vertices of the other side within their reach (the *lanes*). Its arrays serve
 * one anchor after another, since creating them would cost more than most searches.
 */
export class Surroundings {
  memberCount: number = 0;
  laneCount: number = 0;
  readonly members: Int32Array;
  readonly memberPrice: Float64Array;
  readonly memberSize: Float64Array;
  readonly lanes: Int32Array;
  readonly lanePrice: Float64Array;
  /** What a lane loses for each unit of size of a member that does not list it. */
  readonly background: Float64Array;
  /** A lane's heaviest edge to a member. */
  readonly heaviest: Float64Array;
  byMember: Lists;
  byLane: Lists;
  readonly #instance: Instance;
  readonly #place: Int32Array;
  readonly #reach: Float64Array;

  constructor(instance: Instance) {
    const most = Math.max(instance.rows, instance.columns);
    this.#instance = instance;
    this.#place = new Int32Array(instance.size.length).fill(-1);
    this.#reach = new Float64Array(instance.size.length);
    this.members = new Int32Array(most);
    this.memberPrice = new Float64Array(most);
    this.memberSize = new Float64Array(most);
    this.lanes = new Int32Array(most);
    this.lanePrice = new Float64Array(most);
    this.background = new Float64Array(most);
    this.heaviest = new Float64Array(most);
    this.byMember = listsOf(new Int32Array(most + 2), 0);
    this.byLane = listsOf(new Int32Array(most + 2), 0);
  }

  get vertexCount(): number {
    return this.#place.length;
  }

  /** Fills in the rest for the first `count` of `members`. Returns how many pairs they list. */
  surround(count: number, duals: Float64Array): number {
    this.memberCount = count;
    const pairs = this.#findLanes(duals);
    if (pairs > this.byMember.other.length) {
      this.byMember = listsOf(this.byMember.start, 2 * pairs);
      this.byLane = listsOf(this.byLane.start, 2 * pairs);
    }
    this.#listByMember(duals);
    this.#listByLane();
    for (let lane = 0; lane < this.laneCount; lane++) this.#place[this.lanes[lane]] = -1;
    return pairs;
  }

  /** A lane is a vertex that could earn more than its dual. */
  #findLanes(duals: Float64Array): number {
    const { start, neighbour, weight, size, absentCost } = this.#instance;
    const { members, lanes } = this;
    const reach = this.#reach;
    let met = 0;
    let pairs = 0;
    for (let member = 0; member < this.memberCount; member++) {
      const v = members[member];
      for (let at = start[v], end = start[v + 1]; at < end; at++) {
        if (weight[at] <= 0) continue;
        if (reach[neighbour[at]] === 0) lanes[met++] = neighbour[at];
        reach[neighbour[at]] += weight[at];
      }
      pairs += start[v + 1] - start[v];
    }
    let count = 0;
    for (let at = 0; at < met; at++) {
      const v = lanes[at];
      if (reach[v] > duals[v]) {
        this.#place[v] = count;
        this.lanePrice[count] = duals[v];
        this.background[count] = absentCost * size[v];
        this.heaviest[count] = 0;
        lanes[count++] = v;
      }
      reach[v] = 0;
    }
    this.laneCount = count;
    return pairs;
  }

  #listByMember(duals: Float64Array): void {
    const { start, neighbour, weight, size } = this.#instance;
    const { byMember, heaviest } = this;
    const place = this.#place;
    const counts = this.byLane.start.fill(0, 0, this.laneCount + 2);
    let filled = 0;
    for (let member = 0; member < this.memberCount; member++) {
      const v = this.members[member];
      this.memberPrice[member] = duals[v];
      this.memberSize[member] = size[v];
      for (let at = start[v], end = start[v + 1]; at < end; at++) {
        const lane = place[neighbour[at]];
        if (lane < 0) continue;
        byMember.other[filled] = lane;
        byMember.weight[filled++] = weight[at];
        counts[lane + 2]++;
        if (weight[at] > heaviest[lane]) heaviest[lane] = weight[at];
      }
      byMember.start[member + 1] = filled;
    }
  }

  #listByLane(): void {
    const { start, other, weight } = this.byMember;
    const { byLane } = this;
    const next = byLane.start;
    for (let lane = 0; lane < this.laneCount; lane++) next[lane + 2] += next[lane + 1];
    for (let member = 0; member < this.memberCount; member++) {
      for (let at = start[member], end = start[member + 1]; at < end; at++) {
        const slot = next[other[at] + 1]++;
        byLane.other[slot] = member;
        byLane.weight[slot] = weight[at];
      }
    }
  }
}

function listsOf(start: Int32Array, room: number): Lists {
  return { start, other: new Int32Array(room), weight: new Float64Array(room) };
}

import type { Meter, Side } from "@bicluster/core";
import type { ColumnRules, VertexPair } from "../pricer.js";

interface Pick {
  readonly gain: number;
  readonly lanes: readonly number[];
}

/**
 * Chooses a column's wide members, given its narrow ones. Without rules they are those that gain.
 * Vertices of both sides count from 0 here, and wide ones are called lanes.
 */
export class WideChoice {
  readonly #narrow: Side;
  readonly #wide: Side;
  readonly #rules: ColumnRules | undefined;
  /** Lanes that count one and have no rival among the lanes, so that the best few are taken. */
  readonly #plain: number[] = [];
  /** The other lanes, in groups of mutual rivals. */
  readonly #groups: number[][] = [];
  readonly #rivals: VertexPair[];
  readonly #ranked: Float64Array;

  constructor(narrow: Side, wide: Side, rules: ColumnRules | undefined) {
    this.#narrow = narrow;
    this.#wide = wide;
    this.#rules = rules;
    this.#ranked = new Float64Array(rules ? wide.count : 0);
    this.#rivals = (rules?.apart ?? [])
      .filter(([u]) => u >= wide.first && u < wide.end)
      .map(([u, v]) => [u - wide.first, v - wide.first]);
    if (!rules) return;
    const rivalsOf = new Map<number, number[]>();
    for (const [u, v] of this.#rivals) {
      rivalsOf.set(u, [...(rivalsOf.get(u) ?? []), v]);
      rivalsOf.set(v, [...(rivalsOf.get(v) ?? []), u]);
    }
    for (let lane = 0; lane < wide.count; lane++) {
      const rivals = rivalsOf.get(lane);
      const group = rivals && this.#groups.find((all) => all.every((v) => rivals.includes(v)));
      if (group) group.push(lane);
      else if (rivals || rules.count[wide.first + lane] > 1) this.#groups.push([lane]);
      else this.#plain.push(lane);
    }
  }

  /**
   * The best total of `gains` less the toll, or `-Infinity` if the rules allow no choice. Adds the
   * vertices to `chosen`, and may overwrite `gains`.
   */
  best(members: readonly number[], gains: Float64Array, meter: Meter, chosen?: number[]): number {
    const rules = this.#rules;
    const { first } = this.#wide;
    let total = 0;
    if (!rules) {
      for (let lane = 0; lane < gains.length; lane++) {
        if (gains[lane] <= 0) continue;
        total += gains[lane];
        chosen?.push(first + lane);
      }
      return total;
    }
    const offset = this.#narrow.first;
    let count = 0;
    for (const member of members) count += rules.count[offset + member];
    if (count < rules.narrow.least || count > rules.narrow.most) return -Infinity;
    let taken = 0;
    for (const [u, v] of rules.together) {
      if (members.includes(u - offset)) {
        total += gains[v - first];
        taken += rules.count[v];
        chosen?.push(v);
      }
      gains[v - first] = -Infinity;
    }
    for (const [u, v] of rules.apart)
      if (members.includes(u - offset)) gains[v - first] = -Infinity;
    const { gain, lanes } = this.#choose(rules, gains, taken, meter, chosen !== undefined);
    for (const lane of lanes) chosen?.push(first + lane);
    return total + gain - rules.toll;
  }

  /** Rivals from different groups are parted by trying without the one and without the other. */
  #choose(
    rules: ColumnRules,
    gains: Float64Array,
    taken: number,
    meter: Meter,
    named: boolean,
  ): Pick {
    const fill = this.#filler(gains, meter);
    const { least, most } = rules.wide;
    let best = { gain: -Infinity, lanes: [] as readonly number[], plain: 0 };
    const search = (): void => {
      let found = best;
      this.#picks(rules, gains, most - taken, meter).forEach(({ gain, lanes }, count) => {
        const [plain, added] = fill(least - taken - count, most - taken - count);
        if (gain + added > found.gain) found = { gain: gain + added, lanes, plain };
      });
      if (found === best) return;
      const clash = this.#rivals.find((pair) => pair.every((lane) => found.lanes.includes(lane)));
      if (!clash) best = found;
      for (const lane of clash ?? []) {
        const gain = gains[lane];
        gains[lane] = -Infinity;
        if (!meter.stoppedBy) search();
        gains[lane] = gain;
      }
    };
    search();
    if (!named) return best;
    const open = this.#plain.filter((lane) => gains[lane] > -Infinity);
    const plain = open.sort((a, b) => gains[b] - gains[a]).slice(0, best.plain);
    return { gain: best.gain, lanes: [...best.lanes, ...plain] };
  }

  /** For each count that can be made, the best pick of at most one lane from each group. */
  #picks(rules: ColumnRules, gains: Float64Array, most: number, meter: Meter): Pick[] {
    let picks: Pick[] = [{ gain: 0, lanes: [] }];
    for (const group of this.#groups) {
      const next = picks.slice();
      for (const lane of group) {
        picks.forEach(({ gain, lanes }, before) => {
          const count = before + rules.count[this.#wide.first + lane];
          if (count <= most && gain + gains[lane] > (next[count]?.gain ?? -Infinity))
            next[count] = { gain: gain + gains[lane], lanes: [...lanes, lane] };
        });
      }
      meter.spend(50 * (1 + group.length) * picks.length);
      picks = next;
    }
    return picks;
  }

  /** Returns a function that says how many plain lanes are best within limits, and their gain. */
  #filler(gains: Float64Array, meter: Meter): (least: number, most: number) => [number, number] {
    const ranked = this.#ranked;
    let open = 0;
    let gaining = 0;
    let total = 0;
    for (const lane of this.#plain) {
      if (gains[lane] === -Infinity) continue;
      ranked[open++] = gains[lane];
      if (gains[lane] <= 0) continue;
      gaining++;
      total += gains[lane];
    }
    meter.spend(200 + 3 * open);
    let sorted = 0;
    return (least, most) => {
      const count = Math.min(most, Math.max(least, gaining));
      if (count < 0 || count > open || count < least) return [0, -Infinity];
      if (count === gaining) return [count, total];
      // Limits are mostly small, so picking out the best few beats sorting.
      for (; sorted < count; sorted++) {
        let top = sorted;
        for (let at = sorted + 1; at < open; at++) if (ranked[at] > ranked[top]) top = at;
        [ranked[sorted], ranked[top]] = [ranked[top], ranked[sorted]];
        meter.spend(2 * open);
      }
      let gain = 0;
      for (let at = 0; at < count; at++) gain += ranked[at];
      return [count, gain];
    };
  }
}

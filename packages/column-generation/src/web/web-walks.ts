import type { Pricing, PricingProblem } from "../pricer.js";
import { rivalsOf } from "../rivals.js";
import { type Web, webOf } from "./web.js";
import { webValuer } from "./web-valuer.js";

const WALK_STEPS = 8;
/** Walks from single vertices get this many times longer until one finds something. */
const EFFORTS = [1, 3];

/** Tabu search over subsets of the narrow side, from every active column and from single vertices. */
export function webWalks(problem: PricingProblem): Pricing {
  const { instance, active, meter, random } = problem;
  const web = webOf(instance);
  const { first, end, count } = web.narrow;
  const walk = walker(web, problem);
  const found = new Map<string, number[]>();
  const walkFrom = (start: readonly number[], steps: number): void => {
    const members = meter.stoppedBy ? undefined : walk(start, steps);
    if (members) found.set(members.join(), members);
  };
  const subsets = active.map((column) =>
    column.filter((v) => v >= first && v < end).map((v) => v - first),
  );
  for (const subset of subsets) walkFrom(subset, WALK_STEPS);
  for (const effort of EFFORTS) {
    for (let v = 0; v < count; v++) {
      // Half of the walks add the vertex to a column, or part of one.
      const base = random.below(2) ? [] : (subsets[random.below(subsets.length || 1)] ?? []);
      const share = 0.5 + random.float();
      walkFrom([v, ...base.filter((u) => u !== v && random.float() < share)], effort * WALK_STEPS);
    }
    if (found.size > 0) break;
  }
  const valuer = webValuer(web, problem);
  return { columns: [...found.values()].map((members) => valuer.column(members, meter)) };
}

/** A walk never drops its first vertex. It gives the best subset met, if that has a reduced profit. */
function walker(
  web: Web,
  problem: PricingProblem,
): (start: readonly number[], steps: number) => number[] | undefined {
  const { duals, rules, meter, random } = problem;
  const { narrow, wide, size, drag, start, lane, bonus } = web;
  const rivals = rivalsOf(problem.apart, narrow);
  const valuer = webValuer(web, problem);
  const most = rules?.narrow.most ?? Infinity;
  const gain = new Float64Array(wide.count);
  const live = new Int32Array(wide.count);
  const inside = new Uint8Array(narrow.count);
  const blocked = new Int32Array(narrow.count);
  const tabuUntil = new Int32Array(narrow.count);
  const members: number[] = [];
  let mass = 0;
  let paid = 0;

  function flip(v: number): void {
    const sign = inside[v] ? -1 : 1;
    inside[v] ^= 1;
    if (sign > 0) members.push(v);
    else members.splice(members.indexOf(v), 1);
    mass += sign * size[v];
    paid += sign * duals[narrow.first + v];
    for (let at = start[v]; at < start[v + 1]; at++) gain[lane[at]] += sign * bonus[at];
    for (const rival of rivals[v]) blocked[rival] += sign;
  }

  /** The best flip that is allowed, and the value after it. */
  function bestFlip(step: number, record: number): [number, number] {
    let lives = 0;
    for (let k = 0; k < gain.length; k++) if (gain[k] > 0) live[lives++] = k;
    let choice = -1;
    let best = -Infinity;
    for (let v = 0; v < inside.length; v++) {
      if (inside[v] ? v === members[0] : blocked[v] > 0 || members.length >= most) continue;
      const sign = inside[v] ? -1 : 1;
      const next = mass + sign * size[v];
      // Twice the positive part, which takes no branch.
      let twice = 0;
      for (let at = 0; at < lives; at++) {
        const net = gain[live[at]] - drag[live[at]] * next;
        twice += net + Math.abs(net);
      }
      for (let at = start[v], end = start[v + 1]; at < end; at++) {
        const net = gain[lane[at]] - drag[lane[at]] * next;
        const change = sign * bonus[at];
        twice += change + Math.abs(net + change) - Math.abs(net);
      }
      const value = twice / 2 - paid - sign * duals[narrow.first + v];
      if (value <= best || (tabuUntil[v] > step && value <= record)) continue;
      choice = v;
      best = value;
    }
    meter.spend(gain.length + lane.length + inside.length * (5 + lives));
    return [choice, best];
  }

  return (first, steps) => {
    for (let k = 0; k < wide.count; k++) gain[k] = -duals[wide.first + k];
    for (const array of [inside, blocked, tabuUntil]) array.fill(0);
    members.length = mass = paid = 0;
    for (const v of first) if (!blocked[v] && members.length < most) flip(v);
    let best: { members?: number[]; reduced: number } = { reduced: 0 };
    let record = -Infinity;
    let value = Infinity;
    for (let step = 1, last = steps; step <= last; step++) {
      const reduced =
        value - (rules?.toll ?? 0) > best.reduced ? valuer.reducedProfit(members, meter) : 0;
      if (reduced > best.reduced) best = { members: members.toSorted((a, b) => a - b), reduced };
      const [choice, next] = bestFlip(step, record);
      if (choice < 0) break;
      flip(choice);
      tabuUntil[choice] = step + 3 + random.below(4);
      value = next;
      if (value > record) last = Math.max(last, Math.min(step + 3, steps + narrow.count));
      record = Math.max(record, value);
    }
    return best.members;
  };
}

// The bench's own arithmetic. It takes only the instance's arrays from the product.
import type { Bicluster, Instance, Result } from "@bicluster/core";
import type { CountedRules } from "./flags.js";

/** A wrong answer. It ends the run, as no figure beside it could be trusted. */
export class CheckFailure extends Error {}

export function ensure(holds: boolean, fault: string): void {
  if (!holds) throw new CheckFailure(fault);
}

/** The cost and efficacy of biclusters on an instance that has not been reduced. */
export function recount(
  instance: Instance,
  biclusters: readonly Bicluster[],
): Pick<Result, "cost" | "efficacy"> {
  const { rows, start, neighbour, weight, absentCost } = instance;
  const [rowOwner, columnOwner] = ownersOfSides(instance, biclusters);
  let unlisted = biclusters.reduce((sum, one) => sum + one.rows.length * one.columns.length, 0);
  let [cost, edges, kept, added] = [0, 0, 0, 0];
  for (let row = 0; row < rows; row++) {
    for (let at = start[row]; at < start[row + 1]; at++) {
      const inside = rowOwner[row] >= 0 && rowOwner[row] === columnOwner[neighbour[at] - rows];
      cost += Math.max(0, inside ? -weight[at] : weight[at]);
      if (weight[at] > 0) edges++;
      if (!inside) continue;
      unlisted--;
      if (weight[at] > 0) kept++;
      if (weight[at] < 0) added++;
    }
  }
  if (absentCost > 0) added += unlisted;
  const efficacy = edges === 0 ? 1 : kept / (edges + added);
  return { cost: cost + absentCost * unlisted, efficacy };
}

/** Barber's Q, where the instance's positive weights are the network's values. */
export function recountModularity(
  instance: Instance,
  biclusters: readonly Bicluster[],
  resolution: number = 1,
): number {
  const { rows, start, neighbour, weight } = instance;
  const [rowOwner, columnOwner] = ownersOfSides(instance, biclusters);
  const rowTotals = new Float64Array(biclusters.length);
  const columnTotals = new Float64Array(biclusters.length);
  let [total, inside] = [0, 0];
  for (let row = 0; row < rows; row++) {
    for (let at = start[row]; at < start[row + 1]; at++) {
      const value = Math.max(0, weight[at]);
      const [ofRow, ofColumn] = [rowOwner[row], columnOwner[neighbour[at] - rows]];
      total += value;
      if (ofRow >= 0) rowTotals[ofRow] += value;
      if (ofColumn >= 0) columnTotals[ofColumn] += value;
      if (ofRow >= 0 && ofRow === ofColumn) inside += value;
    }
  }
  const expected = rowTotals.reduce((sum, one, at) => sum + one * columnTotals[at], 0) / total;
  return total === 0 ? 0 : (inside - resolution * expected) / total;
}

function ownersOfSides(instance: Instance, biclusters: readonly Bicluster[]): Int32Array[] {
  return (["rows", "columns"] as const).map((side) =>
    ownersOf(
      instance[side],
      biclusters.map((bicluster) => bicluster[side]),
    ),
  );
}

function ownersOf(count: number, groups: readonly (readonly number[])[]): Int32Array {
  const owner = new Int32Array(count).fill(-1);
  groups.forEach((members, group) => {
    ensure(members.length > 0, `bicluster ${group} lacks a side`);
    for (const member of members) {
      ensure(owner[member] === -1, `bicluster ${group} holds ${member}, taken or out of range`);
      owner[member] = group;
    }
  });
  return owner;
}

type Answer = Pick<Result, "biclusters" | "cost" | "lowerBound"> & Partial<Result>;

/** Checks that an answer is valid and that its figures agree with a recount and each other. */
export function checkAnswer(instance: Instance, answer: Answer): void {
  const { cost, efficacy } = recount(instance, answer.biclusters);
  const agree = (one: number, other: number): boolean => Math.abs(one - other) <= 1e-9 * other;
  ensure(agree(answer.cost, cost), `the stated cost is ${answer.cost}, but the edits cost ${cost}`);
  ensure(
    answer.lowerBound <= answer.cost,
    `the bound ${answer.lowerBound} exceeds the cost ${cost}`,
  );
  ensure(agree(answer.efficacy ?? efficacy, efficacy), `the efficacy is really ${efficacy}`);
  const isProven =
    answer.efficacyBound === undefined
      ? answer.lowerBound === answer.cost
      : agree(answer.efficacyBound, efficacy);
  ensure(answer.status !== "optimal" || isProven, "it is called optimal, but its bound differs");
}

/** Q lies within ±1, so rounding errors are absolute. */
const MODULARITY_ERROR = 1e-9;

/** As `checkAnswer`, where the objective is modularity. */
export function checkModularity(instance: Instance, answer: Result, resolution?: number): void {
  const { modularity = Number.NaN, modularityBound = Number.NaN } = answer;
  const counted = recountModularity(instance, answer.biclusters, resolution);
  ensure(
    Math.abs(modularity - counted) <= MODULARITY_ERROR,
    `the stated modularity is ${modularity}, but it is really ${counted}`,
  );
  const slack = modularityBound - counted;
  ensure(slack >= -MODULARITY_ERROR, `the bound ${modularityBound} is below Q, ${counted}`);
  ensure(
    answer.status !== "optimal" || slack <= MODULARITY_ERROR,
    "it is called optimal, but its bound differs",
  );
}

export function checkRules(
  instance: Instance,
  biclusters: readonly Bicluster[],
  rules: CountedRules,
): void {
  const { maxBiclusters = Infinity, assignAll } = rules;
  ensure(biclusters.length <= maxBiclusters, `it has ${biclusters.length} biclusters, too many`);
  const limits = [
    ["rows", rules.minRows, rules.maxRows],
    ["columns", rules.minColumns, rules.maxColumns],
  ] as const;
  for (const [side, least = 1, most = Infinity] of limits) {
    let alone = instance[side];
    for (const { length } of biclusters.map((bicluster) => bicluster[side])) {
      ensure(
        length >= least && length <= most,
        `a bicluster has ${length} ${side}, against a rule`,
      );
      alone -= length;
    }
    ensure(!assignAll || alone === 0, `${alone} ${side} stand alone, against a rule`);
  }
}

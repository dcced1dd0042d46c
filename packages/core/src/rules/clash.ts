import type { Instance } from "../instance.js";
import { counted } from "../wording.js";
import { limitsOf, type Rules } from "./rules.js";
import { byNumber, type Namer, SIDE_NOUNS } from "./wording.js";

/** The `together` lists, with those that share a member joined. */
export function togetherGroups({ together = [] }: Rules): number[][] {
  const groupOf = new Map<number, number[]>();
  for (const members of together) {
    let group: number[] = [];
    for (const v of members) {
      const other = groupOf.get(v) ?? [v];
      if (other === group) continue;
      const [smaller, larger] = other.length < group.length ? [other, group] : [group, other];
      for (const moved of smaller) {
        larger.push(moved);
        groupOf.set(moved, larger);
      }
      groupOf.set(v, larger);
      group = larger;
    }
  }
  return [...new Set(groupOf.values())];
}

/** A reason, found by counting, why no partition keeps the rules. Finding none proves nothing. */
export function findClash(
  instance: Instance,
  rules: Rules,
  name: Namer = byNumber(instance),
): string | undefined {
  const groups = togetherGroups(rules);
  return (
    sizeClash(instance, rules) ??
    groupClash(instance, rules, groups, name) ??
    countClash(instance, rules, groups, name)
  );
}

function sizeClash({ rows, columns }: Instance, rules: Rules): string | undefined {
  const { least, most } = limitsOf(rules);
  for (const [side, noun] of SIDE_NOUNS.entries()) {
    const wanted = `a bicluster must have at least ${counted(least[side], noun)}`;
    const count = side === 0 ? rows : columns;
    if (least[side] > most[side]) return `${wanted}, but may have at most ${most[side]}`;
    if (least[side] > Math.max(1, count)) return `${wanted}, but the data has only ${count}`;
  }
  return undefined;
}

function groupClash(
  { rows }: Instance,
  rules: Rules,
  groups: readonly number[][],
  name: Namer,
): string | undefined {
  const { most } = limitsOf(rules);
  for (const group of groups) {
    for (const [side, noun] of SIDE_NOUNS.entries()) {
      const members = group.filter((v) => v < rows === (side === 0));
      if (members.length <= most[side]) continue;
      return `${listed(members, name)} must be together, but a bicluster may have at most ${counted(most[side], noun)}`;
    }
    const inGroup = new Set(group);
    for (const members of rules.apart ?? []) {
      const both = members.filter((v) => inGroup.has(v));
      if (both.length > 1) return `${listed(both, name)} must be both together and apart`;
    }
  }
  return undefined;
}

/** Sets the most biclusters that one rule allows against the fewest that another needs. */
function countClash(
  { rows, columns }: Instance,
  rules: Rules,
  groups: readonly number[][],
  name: Namer,
): string | undefined {
  const { biclusters, least, most } = limitsOf(rules);
  const allowed: [number, string][] = [[biclusters, `the limit is ${biclusters}`]];
  const needed: [number, string][] = [];
  for (const [side, noun] of SIDE_NOUNS.entries()) {
    const count = side === 0 ? rows : columns;
    const filled = Math.floor(count / least[side]);
    const all = counted(count, noun);
    allowed.push([filled, `${all}, at least ${least[side]} in each, can fill only ${filled}`]);
    if (!rules.assignAll || count === 0) continue;
    const each = most[side] < Infinity ? `, at most ${most[side]} in each,` : "";
    needed.push([Math.max(1, Math.ceil(count / most[side])), `assigning all ${all}${each}`]);
  }
  const placed = new Set(groups.flat());
  for (const members of rules.apart ?? []) {
    const seated = members.filter((v) => rules.assignAll || placed.has(v));
    needed.push([seated.length, `keeping ${listed(seated, name)} apart, each in a bicluster,`]);
  }
  for (const [fewest, need] of needed) {
    const limit = allowed.find(([largest]) => largest < fewest);
    if (limit) return `${need} takes ${counted(fewest, "bicluster")}, but ${limit[1]}`;
  }
  return undefined;
}

const MOST_NAMED = 6;

function listed(members: readonly number[], name: Namer): string {
  const names = members.slice(0, MOST_NAMED).map(name);
  const last = members.length > MOST_NAMED ? `${members.length - MOST_NAMED} more` : names.pop();
  return names.length > 0 ? `${names.join(", ")} and ${last}` : `${last}`;
}

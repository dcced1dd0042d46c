import type { Instance } from "../instance.js";
import { ALONE, biclusterCount, normalise, type Partition } from "../partition.js";
import { counted } from "../wording.js";
import { limitsOf, type Rules } from "./rules.js";
import { byNumber, type Namer, SIDE_NOUNS } from "./wording.js";

/** Says in a clause how the partition breaks a rule, or gives undefined if it keeps them all. */
export function brokenRule(
  instance: Instance,
  partition: Partition,
  rules: Rules | undefined,
  name: Namer = byNumber(instance),
): string | undefined {
  if (!rules) return undefined;
  const biclusterOf = normalise(instance, partition);
  const alone = rules.assignAll ? biclusterOf.indexOf(ALONE) : -1;
  if (alone >= 0) return `${name(alone)} stands alone, though all must be assigned`;
  return brokenLimit(instance, biclusterOf, rules, name) ?? brokenList(biclusterOf, rules, name);
}

function brokenLimit(
  { rows }: Instance,
  biclusterOf: Partition,
  rules: Rules,
  name: Namer,
): string | undefined {
  const { biclusters, least, most } = limitsOf(rules);
  const count = biclusterCount(biclusterOf);
  if (count > biclusters) return `there are ${count} biclusters, and the limit is ${biclusters}`;
  for (const [side, noun] of SIDE_NOUNS.entries()) {
    const members = new Int32Array(count);
    for (const bicluster of side === 0
      ? biclusterOf.subarray(0, rows)
      : biclusterOf.subarray(rows)) {
      if (bicluster !== ALONE) members[bicluster]++;
    }
    const wrong = members.findIndex((size) => size < least[side] || size > most[side]);
    if (wrong < 0) continue;
    const limit =
      members[wrong] < least[side] ? `minimum is ${least[side]}` : `maximum is ${most[side]}`;
    return `the bicluster of ${name(biclusterOf.indexOf(wrong))} has ${counted(members[wrong], noun)}, and the ${limit}`;
  }
  return undefined;
}

function brokenList(
  biclusterOf: Partition,
  { together = [], apart = [] }: Rules,
  name: Namer,
): string | undefined {
  for (const members of together) {
    for (const v of members) {
      if (biclusterOf[v] === ALONE) return `${name(v)} stands alone, but must be in a bicluster`;
      if (biclusterOf[v] !== biclusterOf[members[0]]) {
        return `${name(members[0])} and ${name(v)} are apart, but must be together`;
      }
    }
  }
  for (const members of apart) {
    const occupant = new Map<number, number>();
    for (const v of members) {
      const other = occupant.get(biclusterOf[v]);
      if (other !== undefined)
        return `${name(other)} and ${name(v)} are together, but must be apart`;
      if (biclusterOf[v] !== ALONE) occupant.set(biclusterOf[v], v);
    }
  }
  return undefined;
}

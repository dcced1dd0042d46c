import { type Instance, narrowAndWide, type Rules, type Side } from "@bicluster/core";
import { limitsOf, togetherGroups } from "@bicluster/core/internal";

/** The rules within one side, whose vertices count from 0. */
export interface SideRules {
  readonly side: Side;
  /** How many of its vertices a bicluster holds. */
  readonly least: number;
  readonly most: number;
  /** 1 for each vertex that may not stand alone. */
  readonly required: Uint8Array;
  /** A list for each of the rules' lists, in the same order on both sides. */
  readonly together: readonly (readonly number[])[];
  readonly apart: readonly (readonly number[])[];
}

export interface SplitRules {
  readonly mostBlocks: number;
  readonly narrow: SideRules;
  readonly wide: SideRules;
}

export function splitRules(instance: Instance, rules: Rules): SplitRules {
  const { biclusters, least, most } = limitsOf(rules);
  const groups = togetherGroups(rules);
  const [narrow, wide] = narrowAndWide(instance).map((side): SideRules => {
    const within = (members: readonly number[]): number[] =>
      members.filter((v) => v >= side.first && v < side.end).map((v) => v - side.first);
    const required = new Uint8Array(side.count).fill(rules.assignAll ? 1 : 0);
    for (const vertex of within(groups.flat())) required[vertex] = 1;
    const which = side.first === 0 ? 0 : 1;
    return {
      side,
      least: least[which],
      most: most[which],
      required,
      together: groups.map(within),
      apart: (rules.apart ?? []).map(within),
    };
  });
  const filled = ({ side, least }: SideRules): number => Math.floor(side.count / least);
  return { mostBlocks: Math.min(biclusters, filled(narrow), filled(wide)), narrow, wide };
}

import { type Instance, type Partition, type Side, sides } from "@bicluster/core";
import { tieFinder } from "./ties.js";
import type { CellFindings, Crossing } from "./types.js";

export function cellFindings(instance: Instance, partition: Partition): CellFindings {
  const tiesOf = tieFinder(instance, partition);
  const crossings = ({ first, count }: Side): Crossing[] =>
    Array.from({ length: count }, (_, member): Crossing => {
      const { others, loose } = tiesOf(first + member);
      return {
        member,
        elements: others.reduce((sum, { edges }) => sum + edges, loose.length),
        cells: others.map(({ bicluster }) => bicluster).sort((one, other) => one - other),
      };
    })
      .filter(({ elements }) => elements > 0)
      .sort((one, other) => other.elements - one.elements);
  const [bottleneckMachines, exceptionalParts] = sides(instance).map(crossings);
  return { bottleneckMachines, exceptionalParts };
}

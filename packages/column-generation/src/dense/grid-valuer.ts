import { SubsetValuer, type Terms } from "../subset-valuer.js";
import type { Grid } from "./grid.js";

export function gridValuer(grid: Grid, terms: Terms): SubsetValuer {
  const { exactWeight } = grid;
  return new SubsetValuer(grid, terms, (members, gains, meter) => {
    const count = gains.length;
    for (const member of members) {
      for (let lane = 0, at = member * count; lane < count; lane++, at++)
        gains[lane] += exactWeight[at];
    }
    meter.spend(members.length * count);
  });
}

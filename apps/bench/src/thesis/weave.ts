import { rootBound } from "@bicluster/cuts";
import { ensure } from "../check.js";
import { mean, percent } from "../report/numbers.js";
import { printTable } from "../report/table.js";
import type { Experiment, Setting } from "./experiment.js";
import { families } from "./families.js";
import { randomCases } from "./instances.js";
import { optimumOf } from "./optimum.js";

const ROUNDING = 1e-6;
const choices = {
  "squares alone": { maxLevel: 2 },
  "ladder, bellows, grid": { families },
  "and weave": {},
};

export const weave: Experiment = {
  name: "weave",
  title: "The root bound as a share of the optimum, with a family that is not in the thesis",
  async run({ profile, backend }: Setting): Promise<undefined> {
    const row = printTable(["instance", ...Object.keys(choices)]);
    const table: number[][] = [];
    for (const one of randomCases(profile.weave, [0.5, 0.6])) {
      const optimum = await optimumOf(one, backend);
      const shares: number[] = [];
      for (const choice of Object.values(choices)) {
        const { bound } = await rootBound(one.instance, { backend, ...choice });
        ensure(bound - ROUNDING <= optimum, `a bound of ${one.name} exceeds its optimum`);
        shares.push(bound / optimum);
      }
      row(one.name, ...shares.map((share) => percent(share, 1)));
      table.push(shares);
    }
    row("mean", ...table[0].map((_, at) => percent(mean(table.map((shares) => shares[at])), 1)));
  },
};

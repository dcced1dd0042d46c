import { createRandom, randomInstance } from "@bicluster/core";
import type { Chart, Series } from "../report/chart.js";
import { fixed, mean, upTo } from "../report/numbers.js";
import { printTable } from "../report/table.js";
import type { Experiment, Setting } from "./experiment.js";
import { optimumOf } from "./optimum.js";

const DENSITIES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

export const density: Experiment = {
  name: "density",
  title: "The mean optimum of G(n, m, p), which the thesis takes for its difficulty (Figure 2.3)",
  async run({ profile, backend }: Setting): Promise<Chart> {
    const row = printTable(["instance", ...DENSITIES.map((p) => `p=${p}`)]);
    const series: Series[] = [];
    for (const [rows, columns] of profile.density) {
      const name = `${rows}×${columns}`;
      const values: number[] = [];
      for (const density of DENSITIES) {
        const optima: number[] = [];
        for (const seed of upTo(profile.densitySamples)) {
          const instance = randomInstance({ rows, columns, density, random: createRandom(seed) });
          optima.push(await optimumOf({ name, instance }, backend));
        }
        values.push(mean(optima));
      }
      row(name, ...values.map((value) => fixed(value, 1)));
      series.push({ name, values });
    }
    return {
      title: `Edits in the optimum, mean of ${profile.densitySamples} random instances`,
      xTitle: "density p",
      yTitle: "edits",
      labels: DENSITIES.map(String),
      series,
    };
  },
};

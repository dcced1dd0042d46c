import { basename } from "node:path";
import { createRandom } from "@bicluster/core";
import { grasp } from "@bicluster/heuristics";
import { readInstance } from "../reference.js";
import type { Chart } from "../report/chart.js";
import { printNote } from "../report/table.js";
import type { Experiment, Setting } from "./experiment.js";
import { baselineScore, overSeeds, type Score, scoreWithin } from "./heuristic-runs.js";
import { allRandomCases, type Case, plantedCases } from "./instances.js";
import { printStandings } from "./standings.js";
import { checked } from "./timing.js";

const baselines = ["lp-rounding", "pivot", "edh", "bi-force"] as const;
/** They make no random choice, so one run is all. */
const deterministic: readonly string[] = ["lp-rounding", "edh"];
const timedByGrasp = ["gvns", "ils", "search"] as const;
/** A shorter limit can be used up by one garbage collection. */
const LEAST_SECONDS = 0.01;

export const heuristics: Experiment = {
  name: "heuristics",
  title: "Heuristics against baselines on G(n, m, p) and P(G, q) (Tables 6.8 to 6.15)",
  async run(setting: Setting): Promise<Chart> {
    const { profile } = setting;
    printNote(
      `GRASP makes 30 iterations. The last three are given its mean time, and at least ${LEAST_SECONDS} s.`,
    );
    const names = [...baselines, "grasp", ...timedByGrasp];
    const cases = [...allRandomCases(profile), ...plantedCases(profile)];
    const chart = await printStandings(names, cases, async ({ instance }) => {
      const scores: Score[] = [];
      for (const method of baselines) {
        const seeds = deterministic.includes(method) ? 1 : profile.seeds;
        scores.push(await baselineScore(method, instance, seeds, setting));
      }
      const graspScore = await overSeeds(profile.seeds, (seed) =>
        checked(instance, () => grasp(instance, { random: createRandom(seed), iterations: 30 })),
      );
      scores.push(graspScore);
      for (const method of timedByGrasp) {
        scores.push(
          await scoreWithin(
            Math.max(LEAST_SECONDS, graspScore.cpu),
            method,
            instance,
            profile.seeds,
          ),
        );
      }
      return scores;
    });
    return {
      ...chart,
      title: "Heuristics on G(n, m, p) and P(G, q)",
      xTitle: "density p, or noise q",
      // LP rounding and pivot are so far off that they would flatten the rest.
      series: chart.series.slice(2),
    };
  },
};

/** Bi-Force takes far longer on these than the quick profile allows a baseline. */
const GEO_BASELINE_SECONDS = 60;

export const geo: Experiment = {
  name: "geo",
  title: "Gene expression data at its three quartiles (Tables 6.16 to 6.18)",
  async run(setting: Setting): Promise<undefined> {
    const { profile, geoFiles } = setting;
    if (geoFiles.length === 0) {
      printNote("Skipped: run `thesis geo`, or give GEO files with --geo.");
      return;
    }
    printNote(
      `The others are given Bi-Force's mean time, and at most ${profile.baselineSeconds} s.`,
    );
    const baselineSeconds = Math.max(GEO_BASELINE_SECONDS, profile.baselineSeconds);
    const patient = { ...setting, profile: { ...profile, baselineSeconds } };
    const others = ["grasp", ...timedByGrasp] as const;
    for (const path of geoFiles) {
      const cases: Case[] = [];
      for (const group of ["q25", "median", "q75"]) {
        const instance = await readInstance({
          path,
          flags: ["--threshold", group, "--missing", "absent"],
        });
        cases.push({ name: `${basename(path)} ${group}`, group, instance });
      }
      await printStandings(["bi-force", ...others], cases, async ({ instance }) => {
        const scores = [await baselineScore("bi-force", instance, profile.geoSeeds, patient)];
        const seconds = Math.min(profile.baselineSeconds, scores[0].cpu || Infinity);
        for (const method of others)
          scores.push(await scoreWithin(seconds, method, instance, profile.geoSeeds));
        return scores;
      });
    }
  },
};

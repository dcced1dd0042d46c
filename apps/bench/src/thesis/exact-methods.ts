import {
  branchAndPrice,
  greedyPricer,
  rowColumnBranching,
  rowMipPricer,
} from "@bicluster/column-generation";
import { branchAndCut } from "@bicluster/cuts";
import { p4, solveModel } from "@bicluster/formulations";
import { grasp } from "@bicluster/heuristics";
import { printNote } from "../report/table.js";
import { contest, type Prover } from "./contest.js";
import type { Experiment, Setting } from "./experiment.js";
import { families } from "./families.js";
import { randomCases } from "./instances.js";

const pricings = {
  "B&P one column": {
    pricers: [greedyPricer, rowMipPricer],
    branching: rowColumnBranching,
    columnsPerRound: 1,
  },
  "B&P many columns": { pricers: [greedyPricer, rowMipPricer], branching: rowColumnBranching },
  "B&P our pricers": {},
};

export const exactMethods: Experiment = {
  name: "exact",
  title: "Branch-and-bound, branch-and-cut and branch-and-price (Table 6.6)",
  async run({ profile, backend }: Setting): Promise<undefined> {
    printNote(
      "The first two B&P columns use the thesis' pricers and its branching rule. As there, B&P starts from GRASP's solution, whose time is included, and the others start from none.",
    );
    const provers: Prover[] = [
      {
        name: "P4",
        prove: (instance, stop) => solveModel(instance, { formulation: p4, backend, stop }),
      },
      {
        name: "B&C",
        prove: (instance, stop) => branchAndCut(instance, { backend, families, stop }),
      },
      ...Object.entries(pricings).map(
        ([name, pricing]): Prover => ({
          name,
          prove: (instance, stop) =>
            branchAndPrice(instance, {
              ...pricing,
              start: grasp(instance).partition,
              backend,
              stop,
            }),
        }),
      ),
    ];
    await contest(provers, randomCases(profile.exactMethods, [0.5, 0.6]), profile.exactSeconds);
  },
};

// Each turns `solve`'s options, which name things, into an algorithm's own.
import { lpRounding } from "@bicluster/baselines";
import {
  branchAndPrice,
  exactPricer,
  greedyPricer,
  heuristicPricer,
  narrowPairBranching,
  type Pricer,
  pairMipPricer,
  rowColumnBranching,
  rowMipPricer,
} from "@bicluster/column-generation";
import type { Instance } from "@bicluster/core";
import { bellows, branchAndCut, checkCutSize, grid, ladder, square, weave } from "@bicluster/cuts";
import { checkModelSize, type Formulation, solveModel } from "@bicluster/formulations";
import { breakBicluster, joinBiclusters, type Move, moveVertex } from "@bicluster/heuristics";
import { requireBackend } from "../backend.js";
import type { Prover } from "../exact-method.js";
import type { Method, MethodOptions } from "../method.js";
import type { MethodParameters, MoveName, PricerName } from "./parameters.js";

function lookUp<Name extends string, Item>(
  items: readonly (Name | Item)[] | undefined,
  named: Readonly<Record<Name, Item>>,
): Item[] | undefined {
  return items?.map((item) => (typeof item === "string" ? named[item as Name] : (item as Item)));
}

type ThesisOptions = MethodOptions &
  Pick<MethodParameters, "alpha" | "iterations" | "patience" | "shakeSteps"> & {
    moves?: readonly Move[];
  };

export function thesisHeuristic(
  heuristic: (instance: Instance, options: ThesisOptions) => ReturnType<Method>,
): Method {
  return (instance, options) => {
    const { alpha, iterations, patience, shakeSteps } = options.parameters ?? {};
    const moves = lookUp<MoveName, Move>(options.parameters?.moves, {
      "move-vertex": moveVertex,
      "join-biclusters": joinBiclusters,
      "break-bicluster": breakBicluster,
    });
    return heuristic(instance, { ...options, alpha, iterations, patience, shakeSteps, moves });
  };
}

export const roundLp: Method = async (instance, options) =>
  lpRounding(instance, { ...options, backend: await requireBackend(options) });

export const priceAndBranch: Prover = {
  async prove(instance, options) {
    const { columnsPerRound, master, branching: rule } = options.parameters ?? {};
    const [branching] =
      lookUp(rule && [rule], {
        "narrow-pair": narrowPairBranching,
        "row-column": rowColumnBranching,
      }) ?? [];
    const pricers = lookUp<PricerName, Pricer>(options.parameters?.pricers, {
      heuristic: heuristicPricer,
      exact: exactPricer,
      greedy: greedyPricer,
      "pair-mip": pairMipPricer,
      "row-mip": rowMipPricer,
    });
    const backend = await requireBackend(options);
    return branchAndPrice(instance, {
      ...options,
      pricers,
      columnsPerRound,
      master,
      branching,
      backend,
    });
  },
};

export const cutAndBranch: Prover = {
  check: (instance, { parameters, maxLevel }) =>
    checkCutSize(instance, { maxLevel, ...parameters }),
  async prove(instance, options) {
    const { separation, maxLevel = options.maxLevel, families: names } = options.parameters ?? {};
    const families = lookUp(names, { square, ladder, bellows, grid, weave }) ?? options.families;
    const backend = await requireBackend(options);
    return branchAndCut(instance, { ...options, separation, maxLevel, families, backend });
  },
};

export function integerModel(formulation: Formulation): Prover {
  return {
    check: (instance, { parameters, rules }) =>
      checkModelSize(instance, formulation, { symmetry: parameters?.symmetry, rules }),
    async prove(instance, options) {
      const { symmetry } = options.parameters ?? {};
      const backend = await requireBackend(options);
      return solveModel(instance, { ...options, formulation, symmetry, backend });
    },
  };
}

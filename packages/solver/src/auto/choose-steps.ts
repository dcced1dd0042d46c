import {
  flowRounds,
  groupRounds,
  type Rounds,
  semidefiniteRounds,
  semidefiniteTrial,
  semidefiniteWarmUp,
} from "@bicluster/bounds";
import {
  lagrangianRounds,
  lagrangianTrial,
  suitsBranchAndPrice,
} from "@bicluster/column-generation";
import type { Instance } from "@bicluster/core";
import { totalsOf } from "@bicluster/core/kernels";
import { searchWork } from "@bicluster/heuristics";
import type { StartedOptions } from "../method.js";
import { enumerationRounds, searchRounds, treeRounds } from "./borrowed.js";
import type { Step } from "./step.js";

/** Solutions and proofs come in leaps, where a bound's pace shows what it will do. */
const HOPE_OF_SOLUTION = 0.04;
const HOPE_OF_PROOF = 0.1;
const HOPE_OF_BOUND = 0.003;
/** Its early rounds swing, and can stand still for a whole turn. */
const HOPE_OF_SEMIDEFINITE = 0.01;

const FIRST_SEARCH = 1e8;
const SEARCH_WORK_PER_PAIR = 100;
const LEAST_TRIAL = 2e7;
const GROUP_WORK_PER_PAIR = 100;
const FLOW_WORK_PER_PAIR = 3000;
/** As long as loading an LP solver takes, so the tree comes after whatever is quicker. */
const TREE_TRIAL = 4e7;

/** Enumeration can finish up to this smaller side. Up to the second, it is the quickest proof. */
const ENUMERABLE = 20;
const SURELY_ENUMERABLE = 13;
/** Under rules the tree is the only other proof, and takes a smaller side up to this. */
const WIDEST_UNDER_RULES = 64;
/** The mean edge over the mean non-edge. Pricing needs it low, and flows need it high. */
const HEAVIEST_FOR_PRICING = 4;
const LIGHTEST_FOR_FLOWS = 2;
/** The sparse pricer needs the edges to be at most this share of all weight. */
const FULLEST_FOR_PRICING = 0.36;

/** The steps that could be of use on an instance, search first. */
export function chooseSteps(instance: Instance, { rules }: StartedOptions): Step[] {
  const narrow = Math.min(instance.rows, instance.columns);
  const pairs = instance.neighbour.length;
  const { heaviness, fullness } = balanceOf(instance);
  const steps: (Step | false)[] = [
    {
      rounds: searchRounds,
      trial: Math.min(searchWork(instance) / 2, FIRST_SEARCH + SEARCH_WORK_PER_PAIR * pairs),
      hope: HOPE_OF_SOLUTION,
      // Among lighter edges a wide gap only means that the bounds have not had their turn.
      owed: heaviness >= LIGHTEST_FOR_FLOWS ? searchWork(instance) : 0,
    },
    narrow <= ENUMERABLE && {
      rounds: enumerationRounds,
      trial: LEAST_TRIAL,
      growing: true,
      hope: narrow <= SURELY_ENUMERABLE && !rules ? 1 : HOPE_OF_BOUND,
    },
    { ...boundStep(groupRounds, GROUP_WORK_PER_PAIR * pairs), growing: true },
    heaviness <= HEAVIEST_FOR_PRICING &&
      fullness <= FULLEST_FOR_PRICING && {
        ...boundStep(lagrangianRounds, lagrangianTrial(instance)),
        growing: true,
      },
    heaviness >= LIGHTEST_FOR_FLOWS && boundStep(flowRounds, FLOW_WORK_PER_PAIR * pairs),
    {
      ...boundStep(semidefiniteRounds, semidefiniteTrial(instance)),
      hope: HOPE_OF_SEMIDEFINITE,
      warmUp: semidefiniteWarmUp(instance),
    },
    (suitsBranchAndPrice(instance) || (rules !== undefined && narrow <= WIDEST_UNDER_RULES)) && {
      rounds: treeRounds,
      trial: TREE_TRIAL,
      hope: HOPE_OF_PROOF,
    },
  ];
  return steps.filter((step) => step !== false);
}

function boundStep(rounds: Rounds, trial: number): Step {
  return {
    rounds: (instance, stage) => rounds(instance, stage.monitor, stage),
    trial: Math.max(LEAST_TRIAL, trial),
    hope: HOPE_OF_BOUND,
  };
}

function balanceOf(instance: Instance): { heaviness: number; fullness: number } {
  const { rows, columns } = instance;
  const { edges, positive, negative } = totalsOf(instance);
  return {
    heaviness: (positive / edges) * ((rows * columns - edges) / negative),
    fullness: positive / (positive + negative),
  };
}

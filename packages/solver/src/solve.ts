import {
  anyOf,
  createRandom,
  createResult,
  type Dataset,
  describeRules,
  InputError,
  type Instance,
  type Objective,
  type Result,
  resolveRules,
  type Solution,
  singleThread,
  timeLimit,
} from "@bicluster/core";
import { rulesInForce } from "@bicluster/core/internal";
import { watchedBackend } from "./backend.js";
import { checkedMethod } from "./checked-method.js";
import { datasetOf } from "./dataset-of.js";
import { chooseMethod } from "./methods/choose.js";
import { recordOf } from "./methods/parameters.js";
import { minimiseEdits } from "./objectives/edits.js";
import { maximiseEfficacy } from "./objectives/efficacy.js";
import { maximiseModularity } from "./objectives/modularity.js";
import type { Optimise, Standing } from "./objectives/objective.js";
import { withoutSetAside } from "./set-aside.js";
import { checkOptions, type SolveOptions, type SolveProgress } from "./solve-options.js";
import { startingPartition } from "./start.js";

const objectives: Readonly<Record<Objective, Optimise>> = {
  edits: minimiseEdits,
  efficacy: maximiseEfficacy,
  modularity: maximiseModularity,
};

/** Finds biclusters, and checks the answer on the original instance. */
export async function solve(
  input: Instance | Dataset,
  options: SolveOptions = {},
): Promise<Result> {
  checkOptions(options);
  const {
    objective = "edits",
    seed = 1,
    parameters = {},
    maxLevel,
    families,
    onProgress,
  } = options;
  const dataset = datasetOf(input);
  if (objective === "modularity") refuseShiftedWeights(dataset);
  const rules = resolveRules(dataset, options.rules);
  const method = chooseMethod(options.method ?? "auto", parameters, rules);
  const prepare = withoutSetAside(dataset, rules);
  const start = options.start === undefined ? undefined : startingPartition(dataset, options.start);
  const backend = watchedBackend(options.backend);
  const resolution = options.resolution ?? (objective === "modularity" ? 1 : undefined);
  const record = {
    method: method.name,
    seed,
    resolution,
    rules: rulesInForce(options.rules),
    parameters: recordOf({ maxLevel, families, ...parameters }),
  };
  const recorded = <Found extends Standing>(found: Found): Found & SolveProgress => ({
    ...found,
    ...record,
    ...backend.record,
  });
  const began = performance.now();
  const solution = await objectives[objective](
    dataset.instance,
    checkedMethod(prepare(method.run)),
    {
      random: createRandom(seed),
      stop: anyOf(options.stop, timeLimit(options.timeLimit ?? Infinity)),
      workers: options.workers ?? singleThread,
      backend: backend.load,
      warmUp: method.warmUp && prepare(method.warmUp),
      resolution,
      rules,
      start,
      parameters,
      maxLevel,
      families,
      onProgress: onProgress && ((found) => found.cost < Infinity && onProgress(recorded(found))),
    },
  );
  if (solution.cost === Infinity) throw noAnswer(solution, record.rules);
  return createResult(dataset, {
    ...recorded(solution),
    seconds: (performance.now() - began) / 1000,
  });
}

function refuseShiftedWeights({ instance, weighing, threshold }: Dataset): void {
  const shifted = weighing?.weighted && weighing.objective !== "modularity";
  if (shifted && (threshold || instance.weight.some((weight) => weight < 0))) {
    throw new InputError(
      'These weights were made for edits, and modularity takes no negative one. Read the data with objective: "modularity" too.',
    );
  }
}

function noAnswer({ lowerBound }: Solution, rules: Result["rules"]): InputError {
  if (!rules)
    return new InputError(
      "The weights add up to more than a number can hold. Divide them all by the same factor.",
    );
  return new InputError(
    lowerBound === Infinity
      ? `The rules cannot be met: it is proven that no partition keeps ${describeRules(rules)}. Loosen one of them.`
      : `The run stopped before it found a partition that keeps the rules: ${describeRules(rules)}. Give it more time, or loosen a rule.`,
  );
}

import { biForce, edh, lpRounding, pivot } from "@bicluster/baselines";
import { checkEnumerable, enumerate } from "@bicluster/bounds";
import { branchAndPrice } from "@bicluster/column-generation";
import { InputError } from "@bicluster/core";
import { branchAndCut, checkCutSize } from "@bicluster/cuts";
import { checkModelSize, type Formulation, k1, k2, p4, solveModel } from "@bicluster/formulations";
import { constructive, grasp, gvns, ils } from "@bicluster/heuristics";
import { autoPlan } from "./auto-plan.js";
import { requireBackend } from "./backend.js";
import { byParts } from "./by-parts.js";
import { exactMethod } from "./exact-method.js";
import type { Method } from "./method.js";
import { searchPlan } from "./search-plan.js";

export const methodNames = [
  "auto",
  "search",
  "constructive",
  "grasp",
  "ils",
  "gvns",
  "enumerate",
  "branch-and-price",
  "branch-and-cut",
  "p4",
  "k1",
  "k2",
  "pivot",
  "lp-rounding",
  "edh",
  "bi-force",
] as const;

export type MethodName = (typeof methodNames)[number];

function modelMethod(formulation: Formulation): Method {
  return exactMethod({
    check: (instance) => checkModelSize(instance, formulation),
    prove: async (instance, options) =>
      solveModel(instance, { ...options, formulation, backend: await requireBackend(options) }),
  });
}

/** The thesis' heuristics and the baselines see the instance as it is, as their papers have it. */
const asPublished = {
  constructive,
  grasp,
  ils,
  gvns,
  pivot,
  "lp-rounding": async (instance, options) =>
    lpRounding(instance, { ...options, backend: await requireBackend(options) }),
  edh,
  "bi-force": biForce,
} satisfies Partial<Record<MethodName, Method>>;

const methods: Readonly<Record<MethodName, Method>> = {
  ...asPublished,
  auto: byParts(autoPlan),
  search: byParts(searchPlan),
  enumerate: exactMethod({ check: checkEnumerable, prove: enumerate }),
  "branch-and-price": exactMethod({
    prove: async (instance, options) =>
      branchAndPrice(instance, { ...options, backend: await requireBackend(options) }),
  }),
  "branch-and-cut": exactMethod({
    check: checkCutSize,
    prove: async (instance, options) =>
      branchAndCut(instance, { ...options, backend: await requireBackend(options) }),
  }),
  p4: modelMethod(p4),
  k1: modelMethod(k1),
  k2: modelMethod(k2),
};

export function methodNamed(name: MethodName): Method {
  if (Object.hasOwn(methods, name)) return methods[name];
  throw new InputError(`There is no method "${name}". Use one of ${methodNames.join(", ")}.`);
}

/** `search`, for a method that starts from it anyway, so that its help falsifies no comparison. */
export function warmUpFor(method: MethodName | Method): Method | undefined {
  return typeof method === "string" && !Object.hasOwn(asPublished, method)
    ? methods.search
    : undefined;
}

import type { Objective, Result } from "@bicluster/core";
import { roundedDown } from "@bicluster/core/internal";
import { describeRules } from "../wording/rules.js";
import { describeSignificance } from "../wording/significance.js";
import { wordsFor } from "../wording/words.js";
import { field, type Subject } from "./layout.js";
import { DIGITS, figure, plural } from "./terminal-text.js";

type Fact = readonly [name: string, text: string];

const Q_PLACES = 6;

const endings: Readonly<Record<Result["stoppedBy"], string>> = {
  proof: "until the proof",
  done: "to its end",
  time: "until the time limit",
  work: "until its budget of work was spent; --time-limit allows more",
  target: "until the target",
  cancelled: "until it was interrupted",
};

const scores: Readonly<Record<Objective, (subject: Subject) => Fact[]>> = {
  edits: editFacts,
  efficacy: efficacyFacts,
  modularity: modularityFacts,
};

/** What was found, how good it is, and what is proven about it. */
export function verdict(subject: Subject): string[] {
  const { result } = subject;
  const { status, method, seed, seconds, stoppedBy } = result;
  const rules = describeRules(result).join("; ");
  const chance = describeSignificance(result);
  const facts = scores[result.objective](subject);
  if (rules) facts.push(["rules", rules]);
  if (chance) facts.push(["shuffles", chance.verdict], ["", chance.figures]);
  facts.push(["run", `${method}, seed ${seed}, ${seconds.toFixed(2)} s, ${endings[stoppedBy]}`]);
  const proven = rules ? "proven optimal under the rules" : "proven optimal";
  const standing = status === "optimal" ? proven : "feasible, not proven optimal";
  return [
    `${plural(result.biclusters.length, wordsFor(result).bicluster)}, ${standing}`,
    ...facts.map(([name, text]) => field(name, text)),
  ];
}

function editFacts({ result, findings }: Subject): Fact[] {
  const { status, lowerBound, gap } = result;
  const limit = status === "optimal" ? lowerBound : roundedDown(lowerBound, DIGITS);
  const bound = `no solution costs less than ${figure(limit)} (gap ${percentUp(gap)})`;
  const signal = `${Math.floor(100 * findings.shareInside)}% of all that lies above the threshold is in biclusters`;
  const [cost, efficacy] = editsAndEfficacy(result);
  return [
    cost,
    result.preset === "expression" ? ["signal", signal] : efficacy,
    ["bound", status === "optimal" || lowerBound > 0 ? bound : "none known"],
  ];
}

function efficacyFacts({ result }: Subject): Fact[] {
  const { status, efficacy, efficacyBound = 1, added, removed } = result;
  const words = wordsFor(result);
  const flaws = `${plural(added, words.added)}, ${plural(removed, words.removed)}`;
  const isKnown = status === "optimal" || efficacyBound < 1;
  const limit = status === "optimal" ? efficacyBound : roundedUp(efficacyBound, DIGITS);
  const bound: Fact = ["bound", isKnown ? `no efficacy exceeds ${figure(limit)}` : "none known"];
  return result.preset === "cells"
    ? [["efficacy", `${efficacy.toFixed(4)} (${flaws})`], bound]
    : [...editsAndEfficacy(result), bound];
}

function editsAndEfficacy({ cost, added, removed, efficacy, resolution = 1 }: Result): Fact[] {
  const edits = `${plural(added, "pair")} added, ${plural(removed, "edge")} removed`;
  const priced = resolution === 1 ? "" : `, at resolution ${figure(resolution)}`;
  return [
    ["cost", `${figure(cost)} (${edits}${priced})`],
    ["efficacy", efficacy.toFixed(4)],
  ];
}

function modularityFacts({ result, dataset: { weighing } }: Subject): Fact[] {
  const { status, modularity = 0, modularityBound = 1, resolution = 1, removed, instance } = result;
  const measure = [
    `Barber's ${weighing?.weighted ? "weighted " : ""}modularity`,
    ...(resolution === 1 ? [] : [`at resolution ${figure(resolution)}`]),
  ].join(" ");
  const isProven = status === "optimal";
  const limit = isProven ? modularity : roundedUp(modularityBound, Q_PLACES);
  const gap = isProven || modularityBound <= 0 ? 0 : 1 - modularity / modularityBound;
  const bound = `no Q exceeds ${limit.toFixed(Q_PLACES)} (gap ${percentUp(gap)})`;
  return [
    ["Q", `${modularity.toFixed(Q_PLACES)} (${measure})`],
    ["edges", `${figure(instance.edges - removed)} inside biclusters, ${figure(removed)} between`],
    ["bound", isProven || modularityBound < 1 ? bound : "none known"],
  ];
}

/** Bounds and gaps are rounded up, so that they never claim more than is proven. */
function roundedUp(value: number, places: number): number {
  return Math.ceil(Number((value * 10 ** places).toPrecision(12))) / 10 ** places;
}

function percentUp(share: number): string {
  return `${roundedUp(100 * share, 2)}%`;
}

import { createResult, type Objective, positiveWeight, type Result } from "@bicluster/core";
import type { Plan } from "@bicluster/runner";
import type { SolveProgress } from "@bicluster/solver";
import type { Weighed } from "@bicluster/weights";

/** The objective's best value and its bound at a moment of a run. */
export interface Sample {
  readonly seconds: number;
  readonly best: number;
  readonly bound: number;
}

interface Shuffles {
  readonly done: number;
  readonly total: number;
}

/** Samples closer than this share of the time are merged, so that a long run keeps few. */
const CHART_RESOLUTION = 0.005;

/** What the page remembers of one solve. */
export class Run {
  readonly weighed: Weighed;
  readonly objective: Objective;
  /** What the kind of data stood for. */
  readonly plan: Plan | undefined;
  /** The first is that of everything standing alone. */
  readonly samples: Sample[];
  shuffles: Shuffles | undefined;
  readonly #began: number = performance.now();
  #latest: SolveProgress | undefined;
  #result: Result | undefined;

  constructor(weighed: Weighed, objective: Objective = "edits", plan?: Plan) {
    this.weighed = weighed;
    this.objective = objective;
    this.plan = plan;
    const [best, bound] =
      objective === "edits" ? [positiveWeight(weighed.dataset.instance), 0] : [0, 1];
    this.samples = [{ seconds: 0, best, bound }];
  }

  get seconds(): number {
    return (performance.now() - this.#began) / 1000;
  }

  record(progress: SolveProgress): void {
    const { seconds, cost, lowerBound } = progress;
    // Until a solution keeps the rules, there is nothing to show.
    if (cost === Number.POSITIVE_INFINITY) return;
    this.#latest = progress;
    this.#result = undefined;
    // The other objectives are sampled when an event is shown, and so costed.
    if (this.objective === "edits") this.#sample({ seconds, best: cost, bound: lowerBound });
  }

  recordShuffles(shuffles: Shuffles): void {
    this.shuffles = shuffles;
  }

  /** Events are costed only when shown, so a burst of them cannot hold up the page. */
  result(): Result | undefined {
    if (this.#result || !this.#latest) return this.#result;
    const result = createResult(this.weighed.dataset, { ...this.#latest, stoppedBy: "cancelled" });
    this.finish({ ...result, preset: this.plan?.name });
    return this.#result;
  }

  finish(result: Result): void {
    const {
      seconds,
      cost,
      lowerBound,
      efficacy,
      efficacyBound = 1,
      modularity = 0,
      modularityBound = 1,
    } = result;
    const [best, bound] = {
      edits: [cost, lowerBound],
      efficacy: [efficacy, efficacyBound],
      modularity: [modularity, modularityBound],
    }[this.objective];
    this.#sample({ seconds, best, bound });
    this.#result = result;
  }

  fail(): void {
    this.#latest = undefined;
    this.#result = undefined;
  }

  #sample(sample: Sample): void {
    const earlier = this.samples.at(-2);
    if (earlier && earlier.seconds > (1 - CHART_RESOLUTION) * sample.seconds) this.samples.pop();
    this.samples.push(sample);
  }
}

import type { Monitor } from "@bicluster/core";
import type { Visit } from "@bicluster/lp";
import type { Column } from "./column.js";
import type { DualBound } from "./dual-bound.js";
import { generous, nextGenerosity, type Rung } from "./generosity.js";
import { gainOf, type Prices, ranked } from "./master/solution.js";
import type { NodePricer, NodePricing } from "./node-pricers.js";

export interface Question {
  readonly prices: Prices;
  readonly active: readonly (readonly number[])[];
  /** Which columns the master has a use for. */
  readonly wanted: (column: Column) => boolean;
  /** Whether the master has nothing better to offer than these prices. */
  readonly settled: boolean;
}

export interface Answer extends NodePricing {
  /** To steer by, never to prove: about what the prices bound the profit by. */
  readonly profit: number;
  /** Set if the last pricer was not asked, as the node will be branched on whatever it says. */
  readonly deferred?: boolean;
}

/** What the tree has learnt about its last pricer. */
export interface Effort {
  /** The work of its latest proof. */
  proof: number;
  /** No shortlist is tried for a wider gap. */
  listableGap: number;
}

export interface PricingContext {
  readonly monitor: Monitor;
  readonly bound: DualBound;
  readonly effort: Effort;
  /** Lets the caller do other work before each call of a pricer. */
  readonly pause: () => Promise<void>;
}

/** The share of a closing node's slack that goes into its duals. The rest is for a surplus. */
const SLACK_SPENT = 0.9;
/** A node that must be branched on gets a proven bound if that adds no more than this to its work. */
const AFFORDABLE = 2;

/**
 * Asks a node's pricers in turn, each when those before it found nothing, and raises the node's
 * bound by their proofs. The last is taken to be dear, so it gets duals as generous as will serve.
 */
export class PhasedPricing {
  /** Whether the last pricer is asked even where it cannot close the node. */
  insistent: boolean;
  readonly #context: PricingContext;
  readonly #visit: Visit;
  readonly #pricers: readonly NodePricer[];
  readonly #listed: boolean;
  readonly #began: number;
  readonly #rungs: Rung[] = [];

  /** `listed` says that the node has a shortlist, which makes proofs cheap. */
  constructor(
    context: PricingContext,
    visit: Visit,
    pricers: readonly NodePricer[],
    listed: boolean,
  ) {
    this.insistent = visit.depth === 0;
    this.#context = context;
    this.#visit = visit;
    this.#pricers = pricers;
    this.#listed = listed;
    this.#began = context.monitor.work;
  }

  get over(): boolean {
    const { monitor } = this.#context;
    return monitor.shouldStop() || monitor.prunes(this.#visit.bound);
  }

  async ask(question: Question): Promise<Answer> {
    const { bound, effort, monitor } = this.#context;
    const last = this.#pricers.length - 1;
    let answer: Answer = { columns: [], profit: Infinity };
    for (const [at, pricer] of this.#pricers.entries()) {
      if (at === 0 || (at === last && this.#listed))
        answer = await this.#price(pricer, question, 0);
      else if (bound.wouldClose(answer.profit) && (answer.columns.length === 0 || at === last)) {
        answer = await this.#prove(
          pricer,
          question,
          at === last ? this.#spare(question, answer) : 0,
        );
      } else if (answer.columns.length === 0 && question.settled) {
        const worthwhile =
          this.insistent ||
          effort.proof <= AFFORDABLE * (monitor.work - this.#began) ||
          bound.gap(question.prices, 0) <= effort.listableGap;
        if (at === last && !worthwhile)
          return { columns: [], profit: answer.profit, deferred: true };
        answer = await this.#prove(pricer, question, 0);
      }
      if (this.over || (answer.columns.length > 0 && at < last - 1)) break;
    }
    return answer;
  }

  /** By what share the duals can grow and still close the node. */
  #spare({ prices }: Question, { profit }: Answer): number {
    const { bound } = this.#context;
    const room = bound.worth(generous(prices, 1)) - bound.worth(prices);
    return room > 0 ? Math.max(0, (SLACK_SPENT * bound.slack(profit)) / room) : 0;
  }

  /** At the root, cheaper proofs for more generous duals come first, so that there is always a bound. */
  async #prove(pricer: NodePricer, question: Question, generosity: number): Promise<Answer> {
    const { monitor, effort } = this.#context;
    const climbs = this.#visit.depth === 0 && pricer === this.#pricers.at(-1);
    for (;;) {
      const share = climbs ? nextGenerosity(this.#rungs, generosity) : generosity;
      const began = monitor.work;
      const answer = await this.#price(pricer, question, share);
      if (answer.surplus !== undefined) effort.proof = monitor.work - began;
      if (this.over) return answer;
      if (share === 0) return answer;
      if (share > generosity) this.#rungs.push({ share, work: monitor.work - began });
      // A proof for other duals than the question's is of no use to a shortlist.
      if (answer.columns.length > 0) return { columns: answer.columns, profit: answer.profit };
      if (share === generosity) return this.#price(pricer, question, 0);
    }
  }

  async #price(pricer: NodePricer, question: Question, generosity: number): Promise<Answer> {
    const { bound } = this.#context;
    await this.#context.pause();
    const prices = generous(question.prices, generosity);
    const { columns, ...proof } = await pricer(prices, question.active);
    if (proof.surplus !== undefined) this.#visit.raiseBound(bound.of(prices, proof.surplus));
    const profit = bound.worth(question.prices) + guessSurplus(columns, question.prices);
    return { ...proof, columns: columns.filter(question.wanted), profit };
  }
}

/** Each vertex's share in the best column found that holds it. */
function guessSurplus(columns: readonly Column[], prices: Prices): number {
  const taken = new Uint8Array(prices.duals.length);
  let surplus = 0;
  for (const column of ranked(columns, prices)) {
    const gain = gainOf(column, prices);
    if (gain <= 0) break;
    const free = column.vertices.filter((v) => !taken[v]);
    surplus += (gain * free.length) / column.vertices.length;
    for (const v of free) taken[v] = 1;
  }
  return surplus;
}

import type { ReadOptions } from "@bicluster/io";
import { type AnalyseOptions, analyse, type Plan } from "@bicluster/runner";
import { problemOf } from "./problem.js";
import type { Loaded, Source } from "./reader/protocol.js";
import { Reader } from "./reader/reader.js";
import { Run } from "./run.js";

interface Listeners {
  /** A table is there, and can be solved. */
  onLoaded(loaded: Loaded): void;
  onChange(): void;
}

/** The page's state: what is loaded, what is running, and what went wrong. */
export class Session {
  activity: "reading" | "solving" | undefined;
  source: Source | undefined;
  options: ReadOptions = {};
  loaded: Loaded | undefined;
  run: Run | undefined;
  problem: string = "";
  readonly #reader: Reader = new Reader();
  readonly #listeners: Listeners;
  #solving: AbortController | undefined;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  load(source: Source, options: ReadOptions): void {
    this.#abandon();
    this.source = source;
    this.options = options;
    this.loaded = undefined;
    this.#reader.read({ source, options }, (reply) => {
      if ("problem" in reply) return this.#enter(undefined, reply.problem);
      this.loaded = reply.loaded;
      this.#enter(undefined);
      this.#listeners.onLoaded(reply.loaded);
    });
    this.#enter("reading");
  }

  async solve(settings: AnalyseOptions): Promise<void> {
    if (!this.loaded) return;
    this.#abandon();
    const solving = new AbortController();
    this.#solving = solving;
    this.#enter("solving");
    /** What an abandoned run still reports is ignored. */
    const heeding =
      <Event>(listener: (event: Event) => void) =>
      (event: Event): void => {
        if (this.#solving !== solving) return;
        listener(event);
        this.#listeners.onChange();
      };
    let plan: Plan | undefined;
    await analyse(this.loaded.table, {
      ...settings,
      signal: solving.signal,
      onPlan: (made) => {
        plan = made;
      },
      onWeighed: heeding((weighed) => {
        const objective = settings.objective ?? plan?.options.objective;
        this.run = new Run(weighed, objective, plan);
      }),
      onProgress: heeding((progress) => this.run?.record(progress)),
      onShuffle: heeding((shuffles) => this.run?.recordShuffles(shuffles)),
    }).then(
      heeding(({ result }) => {
        this.run?.finish(result);
        this.#enter(undefined);
      }),
      heeding((error) => {
        this.run?.fail();
        this.#enter(undefined, problemOf(error));
      }),
    );
  }

  /** A run then ends with the best that it has found. */
  stop(): void {
    this.#solving?.abort();
    if (this.activity !== "reading") return;
    this.#reader.stop();
    this.#enter(undefined);
  }

  #abandon(): void {
    this.#solving?.abort();
    this.#solving = undefined;
    this.run = undefined;
  }

  #enter(activity: Session["activity"], problem: string = ""): void {
    this.activity = activity;
    this.problem = problem;
    this.#listeners.onChange();
  }
}

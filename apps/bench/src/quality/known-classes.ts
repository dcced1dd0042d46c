import { InputError, type Result } from "@bicluster/core";
import { canImport, type Measured, solveWithCli } from "../processes.js";
import { fixed, mean, upTo } from "../report/numbers.js";
import { printNote, printTable } from "../report/table.js";
import { type Case, casesIn } from "./cases.js";
import { agreementOf, runScikit } from "./scikit.js";

interface ClassesOptions {
  readonly data: string;
  readonly filter?: RegExp;
  readonly python: string;
  readonly seeds: number;
  readonly rivals: boolean;
}

const HEADERS = ["file", "measure", "classes", "found", "preset", "with -k", "spectral", "k-means"];
const TIMES = ["s", "s with -k"];

/** The presets against known classes, beside scikit-learn. Each figure is a mean over the seeds. */
export async function scoreAgainstClasses(options: ClassesOptions): Promise<void> {
  const { data, filter = /./, python } = options;
  const seeds = upTo(options.seeds);
  const hasRivals = options.rivals && canImport(python, "sklearn");
  if (options.rivals && !hasRivals) {
    printNote(`The rivals are skipped: ${python} cannot import sklearn (Debian: python3-sklearn).`);
  }
  const row = printTable([...HEADERS, ...TIMES], 24);
  const cancer: number[][] = [];
  let count = 0;
  for await (const known of casesIn(data, filter)) {
    const k = new Set(known.classes).size;
    const measure = known.preset === "network" ? "nmi" : "ari";
    const [free, told] = [undefined, k].map((most) =>
      seeds.map((seed) => solved(known, seed, most)),
    );
    const rivals = hasRivals ? runScikit(python, known, told[0].result, seeds) : undefined;
    const ours = [free, told].map((runs) => runs.map(({ result }) => agreementOf(known, result)));
    const scores = [...ours, rivals?.spectral ?? [], rivals?.kMeans ?? []].map((runs) =>
      mean(runs.map((scored) => scored[measure])),
    );
    const found = mean(free.map(({ result }) => result.biclusters.length));
    const seconds = [free, told].map((runs) => fixed(mean(runs.map((run) => run.wallSeconds)), 1));
    const name = known.file.replace(/^.*\/|[._].*$/g, "");
    row(name, measure.toUpperCase(), k, fixed(found), ...scores.map(short), ...seconds);
    if (known.file.startsWith("cancer/")) cancer.push(scores);
    count++;
  }
  if (count === 0)
    throw new InputError(`No file that can be had matches ${filter}. Widen --filter.`);
  if (cancer.length > 1) {
    const means = cancer[0].map((_, at) => mean(cancer.map((scores) => scores[at])));
    row(`mean of ${cancer.length} cancer sets`, "ARI", "", "", ...means.map(short));
  }
  if (hasRivals)
    printNote("On every file, compare agreed with scikit-learn's ARI, NMI and consensus.");
}

function solved({ path, preset }: Case, seed: number, most?: number): Measured<Result> {
  return solveWithCli({ path, flags: [] }, { preset, seed, "max-biclusters": most });
}

function short(score: number): string {
  return fixed(score, 3);
}

// A method for `run`: branch-and-price that prints the work a second inside its exact pricer,
// once that has had the `seconds` given in this module's URL.
import { writeSync } from "node:fs";
import {
  branchAndPrice,
  exactPricer,
  heuristicPricer,
  type Pricer,
} from "@bicluster/column-generation";
import { anyOf, type Instance, Meter, type Solution, timeLimit } from "@bicluster/core";
import { search } from "@bicluster/heuristics";
import type { MethodOptions } from "@bicluster/solver";
import { loadBackend } from "../backends.js";

export default async function pricingRate(
  instance: Instance,
  { workers, stop, onProgress }: MethodOptions,
): Promise<Solution> {
  const seconds = Number(new URL(import.meta.url).searchParams.get("seconds"));
  const spent = { work: 0, seconds: 0 };
  const measured: Pricer = async (problem) => {
    const meter = new Meter(timeLimit(seconds - spent.seconds));
    const pricing = await exactPricer({ ...problem, meter });
    spent.work += meter.work;
    spent.seconds += meter.seconds;
    return pricing;
  };
  const solution = await branchAndPrice(instance, {
    backend: await loadBackend(),
    start: search(instance).partition,
    pricers: [heuristicPricer, measured],
    workers,
    onProgress,
    stop: anyOf(stop, () => (spent.seconds >= seconds ? "time" : undefined)),
  });
  // A plug-in's console leads to standard error.
  writeSync(1, `${spent.work / spent.seconds}`);
  return solution;
}

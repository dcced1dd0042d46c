import { Argument, Command } from "commander";
import { backendOption, count, positive, positives } from "../options.js";
import { heavyCells } from "./heavy-cells.js";
import { memory } from "./memory.js";
import { network } from "./network.js";
import { planted } from "./planted.js";
import { reading } from "./reading.js";
import { readingBesidePandas } from "./reading-pandas.js";
import { startUp } from "./start-up.js";
import { threads } from "./threads.js";

interface ScaleOptions {
  readonly threads?: number;
  readonly timeLimit?: number;
  readonly seconds: number;
  readonly rounds: number;
  readonly edges: readonly number[];
  readonly python: string;
  readonly reads: number;
  readonly soft?: string;
  readonly backend: string;
}

const measurements = {
  "start-up": startUp,
  reading,
  pandas: readingBesidePandas,
  threads,
  memory,
  planted,
  network,
  "heavy-cells": heavyCells,
};

export function scaleCommand(): Command {
  return new Command("scale")
    .description(
      "measure start-up, reading, threads, memory, very large instances and extreme weights",
    )
    .addArgument(
      new Argument("[measurements...]", "default: all").choices(Object.keys(measurements)),
    )
    .option("--soft <file>", "reading: a GEO data set in place of a generated one")
    .option("--python <program>", "pandas: a Python that has it", "/usr/bin/python3")
    .option("--reads <n>", "pandas: how often each file is read", count, 3)
    .option("--seconds <seconds>", "threads: the length of each run", positive, 5)
    .option("--rounds <n>", "threads: how often each pair of runs is repeated", count, 5)
    .option("--threads <n>", "planted: the threads to use (default: the machine's cores)", count)
    .option("--time-limit <seconds>", "planted: for each solve", positive)
    .option("--edges <list>", "network: its sizes", positives, [1e6, 1e7])
    .addOption(backendOption())
    .action(async (chosen: readonly string[], options: ScaleOptions) => {
      for (const [name, measure] of Object.entries(measurements)) {
        if (chosen.length === 0 || chosen.includes(name)) await measure(options);
      }
    });
}

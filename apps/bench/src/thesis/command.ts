import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { anyOf, InputError, randomInstance, workLimit } from "@bicluster/core";
import { p4, solveModel } from "@bicluster/formulations";
import type { Backend } from "@bicluster/lp";
import { methodNames, solve } from "@bicluster/solver";
import { Argument, Command, Option } from "commander";
import { loadBackend } from "../backends.js";
import { publicFile } from "../data/public-files.js";
import { readBytes } from "../data/tsv.js";
import { backendOption, dataOption, positive } from "../options.js";
import { toSvg } from "../report/chart.js";
import { duration } from "../report/numbers.js";
import { printNote } from "../report/table.js";
import { unlessRefused } from "./contest.js";
import { cutLevels } from "./cut-levels.js";
import { density } from "./density.js";
import { editMatrix } from "./edit-matrix.js";
import { exactMethods } from "./exact-methods.js";
import type { Experiment } from "./experiment.js";
import { graspToOptimum } from "./grasp-to-optimum.js";
import { geo, heuristics } from "./heuristics.js";
import { models } from "./models.js";
import { neighbourhoods } from "./neighbourhoods.js";
import { profiles } from "./profile.js";
import { reductionRules } from "./reduction-rules.js";
import { separation } from "./separation.js";
import { cpuLimit, timed } from "./timing.js";
import { weave } from "./weave.js";

export const experiments: readonly Experiment[] = [
  density,
  reductionRules,
  models,
  separation,
  cutLevels,
  weave,
  exactMethods,
  graspToOptimum,
  heuristics,
  geo,
  neighbourhoods,
  editMatrix,
];

interface ThesisOptions {
  readonly profile: keyof typeof profiles;
  readonly backend: string;
  readonly limit?: number;
  readonly geo?: readonly string[];
  readonly data: string;
  readonly plots?: string;
}

export function thesisCommand(): Command {
  const names = experiments.map(({ name }) => name);
  return new Command("thesis")
    .description("rerun the thesis' experiments on generated instances")
    .addArgument(new Argument("[experiments...]", "default: all").choices(names))
    .addOption(
      new Option("--profile <name>", "minutes, or the thesis' sizes and limits")
        .choices(Object.keys(profiles))
        .default("quick"),
    )
    .option(
      "--limit <seconds>",
      "for each exact method and baseline, in place of the profile's",
      positive,
    )
    .addOption(backendOption())
    .option("--geo <files...>", "for Tables 6.16 to 6.18 (default: GDS589, if geo is named)")
    .addOption(dataOption())
    .option("--plots <folder>", "write the plots there as SVG")
    .action(runThesis);
}

async function runThesis(chosen: readonly string[], options: ThesisOptions): Promise<void> {
  const { limit, plots, data } = options;
  const isDefaultWanted = chosen.includes("geo") && !options.geo;
  const gds589 = isDefaultWanted ? await publicFile("geo/GDS589.soft.gz", data) : undefined;
  const geoFiles = options.geo ?? (gds589 ? [gds589] : []);
  // A wrong path should fail now, not after an hour.
  for (const path of geoFiles) await readBytes(path);
  if (plots) {
    await mkdir(plots, { recursive: true }).catch(({ code }: NodeJS.ErrnoException) => {
      throw new InputError(`Cannot make the folder ${plots} (${code}). Give another to --plots.`);
    });
  }
  const limits =
    limit === undefined
      ? {}
      : { exactSeconds: limit, separationSeconds: limit, baselineSeconds: limit };
  const profile = { ...profiles[options.profile], ...limits };
  const backend = await loadBackend(options.backend);
  printNote(`Profile ${options.profile}, back end ${options.backend}. All times are CPU times.`);
  const { cpu } = await timed(async () => {
    await warmUp(backend);
    for (const { name, title, run } of experiments) {
      if (chosen.length > 0 && !chosen.includes(name)) continue;
      printNote(`## ${title}`);
      const chart = await run({ profile, backend, geoFiles });
      if (chart && plots) await writeFile(join(plots, `thesis-${name}.svg`), toSvg(chart));
    }
    return {};
  });
  printNote(`In all: ${duration(cpu)}.`);
}

/** Compiling would otherwise be charged to whichever run comes first. */
async function warmUp(backend: Backend): Promise<void> {
  const instance = randomInstance({ rows: 7, columns: 12, density: 0.6 });
  for (const method of methodNames) {
    await unlessRefused(
      solve(instance, { method, backend, stop: anyOf(cpuLimit(1.5), workLimit(1e8)) }),
    );
  }
  await solveModel(instance, { formulation: p4, backend, stop: cpuLimit(3) });
}

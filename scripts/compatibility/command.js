import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** Runs the command of a built checkout in `folder`, and returns what it prints. */
export const commandOf =
  (checkout, folder) =>
  (...args) =>
    execFileSync(process.execPath, [join(checkout, "apps/cli/bin/bicluster.js"), ...args], {
      cwd: folder,
      encoding: "utf8",
      stdio: "pipe",
    });

/** The flags that a help text lists, each followed by `<>` if it needs a value. */
export function flagsIn(help) {
  return [...help.matchAll(/^ {2}((?:-[\w-]+,? ?)+)(<)?/gm)].flatMap(([, names, value]) =>
    names.match(/-[\w-]+/g).map((name) => (value ? `${name} <>` : name)),
  );
}

/** The calls whose outputs a snapshot keeps. The data has one optimum under either objective. */
export const calls = {
  "result.json": ["solve", "data.csv", "--json"],
  "efficacy.json": ["solve", "data.csv", "--json", "--objective", "efficacy", "--threshold", "2"],
  "weighted.json": [
    "solve",
    "data.csv",
    "--json",
    "--weighted",
    "--threshold",
    "1.5",
    "--transpose",
  ],
};

export const batchCall = ["batch", "data.csv", "--methods", "auto,ils", "--threshold", "2"];

export const csvOutputs = ["members.csv", "pairs.edits.csv"];

export const generateCall = ["generate", "-n", "6", "-m", "8", "-k", "2", "--seed", "3"];

// Follows the README and the guides as a reader would, one code block after another.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";
import { attempt, run, scratch } from "./sandbox.js";
import { blocksOf, pages } from "./snippets.js";

const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

/** For each language: the program that runs it, and arguments that fail where it is not set up. */
const interpreters = {
  sh: { program: "bash -euo pipefail", probe: "-c true" },
  python: { program: PYTHON, probe: "-c 'import pandas'" },
  r: { program: "Rscript", probe: "--version" },
};

const shell = (folder, script) =>
  run(folder, "bash", "-euc", `PATH="$PWD/node_modules/.bin:$PATH"\n${script}`);

/** This sees the last commit, not the working tree. */
export function installAsReadmeSays(folder) {
  const { code } = blocksOf("README.md").find(({ note }) => note === "install");
  shell(folder, code.replace("/path/to/checkout", root));
}

/** The lines of a sample of output must appear in order. An ellipsis stands for any text. */
function checkSample(page, sample, output) {
  const lines = output.split("\n").map((line) => line.trimEnd());
  let next = 0;
  for (const wanted of sample.split("\n").filter((line) => !/^\s*…?$/.test(line))) {
    const pattern = wanted.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", ".*");
    next = 1 + lines.findIndex((line, at) => at >= next && new RegExp(`^${pattern}$`).test(line));
    assert.ok(next > 0, `${page} shows "${wanted}", but the output is:\n${output}`);
  }
}

/**
 * Runs in `folder` the blocks that are `wanted`, and returns how many there were. A `js NAME` block
 * is saved under that name, and a `text` block samples the last output.
 */
function runBlocks(folder, wanted) {
  let count = 0;
  for (const page of pages().filter((one) => /^(README|docs\/guides\/.*)\.md$/.test(one))) {
    let output;
    for (const block of blocksOf(page)) {
      const { language, note, code } = block;
      if (language === "text" && output !== undefined) checkSample(page, code, output);
      output = undefined;
      if (!wanted(block)) continue;
      if (language === "js") writeFileSync(join(folder, note), code);
      if (!(language in interpreters)) continue;
      const script = join(scratch, `block.${language}`);
      writeFileSync(script, code.replace(/^npm test\b.*/m, ""));
      output = shell(folder, `${interpreters[language].program} "${script}"`);
      count++;
    }
  }
  return count;
}

export function followManual(folder) {
  const missing = Object.keys(interpreters).filter((language) => {
    const { program, probe } = interpreters[language];
    return attempt(folder, "sh", "-c", `${program} ${probe}`).status !== 0;
  });
  const count = runBlocks(
    folder,
    ({ language, note }) => !missing.includes(language) && !["install", "checkout"].includes(note),
  );
  const skipped = missing.length > 0 ? ` (SKIPPED, as not installed: ${missing})` : "";
  return `${count} blocks of commands in the README and the guides do what they say${skipped}`;
}

/** The blocks marked `sh checkout`, but for `npm test`, which CI has already run. */
export function checkCheckoutCommands() {
  assert.ok(runBlocks(root, ({ note }) => note === "checkout") > 0, "no block is marked checkout");
  return "the commands for a checkout do what they say";
}

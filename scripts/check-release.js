// Installs the project as its users would, in empty folders outside the checkout.
import { once } from "node:events";
import { rmSync } from "node:fs";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { checkChangesets } from "./release/changesets.js";
import { checkPackedCommand } from "./release/command.js";
import { checkHeuristicsAlone } from "./release/heuristics-alone.js";
import { checkLinks } from "./release/links.js";
import { checkCheckoutCommands } from "./release/manual.js";
import { checkGitInstall, checkPackedRoot } from "./release/one-install.js";
import { packAll, scratch } from "./release/sandbox.js";
import { checkSnippets } from "./release/snippets.js";

/**
 * The checks wait for one command at a time, so two lanes of about equal length run side by side.
 * Only the second builds in the checkout, or reads what was built there.
 */
const lanes = [
  () => report(checkGitInstall),
  () => {
    report(checkLinks);
    report(checkCheckoutCommands);
    report(checkChangesets);
    const tarballs = packAll();
    console.log("ok publint passes on every public package");
    for (const check of [checkPackedRoot, checkPackedCommand, checkHeuristicsAlone, checkSnippets])
      report(check, tarballs);
  },
];

async function runLanes() {
  const start = (lane) => new Worker(new URL(import.meta.url), { workerData: lane });
  const endings = await Promise.allSettled(lanes.map((_, lane) => once(start(lane), "exit")));
  for (const { reason, value } of endings) {
    if (reason) console.error("FAILED:", reason);
    if (reason || value[0] !== 0) process.exitCode = 1;
  }
}

/** One failure should not hide the next, as a run takes minutes. */
function report(check, tarballs) {
  const began = performance.now();
  try {
    const outcome = check(tarballs);
    console.log(`ok ${outcome} (${Math.round((performance.now() - began) / 1000)} s)`);
  } catch (error) {
    console.error(`FAILED ${check.name}:`, error);
    process.exitCode = 1;
  }
}

try {
  if (isMainThread) await runLanes();
  else lanes[workerData]();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

// Installs the project as its users would, in empty folders outside the checkout.
import { once } from "node:events";
import { rmSync } from "node:fs";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { checkChangesets } from "./release/changesets.js";
import { checkPackedCommand } from "./release/command.js";
import { checkHeuristicsAlone } from "./release/heuristics-alone.js";
import { checkLinks } from "./release/links.js";
import { checkGitInstall, checkPackedRoot } from "./release/one-install.js";
import { packAll, scratch } from "./release/sandbox.js";
import { checkSnippets } from "./release/snippets.js";

/** The checks wait for one command at a time, so two lanes run side by side. */
const lanes = [
  [checkGitInstall],
  [
    checkLinks,
    checkPackedRoot,
    checkPackedCommand,
    checkHeuristicsAlone,
    checkSnippets,
    checkChangesets,
  ],
];

async function runLanes() {
  const tarballs = packAll();
  console.log("ok publint passes on every public package");
  const start = (lane) => new Worker(new URL(import.meta.url), { workerData: { lane, tarballs } });
  const endings = await Promise.all(lanes.map((_, lane) => once(start(lane), "exit")));
  if (endings.some(([status]) => status !== 0)) process.exitCode = 1;
}

/** One failure should not hide the next, as a run takes minutes. */
function runLane({ lane, tarballs }) {
  for (const check of lanes[lane]) {
    const began = performance.now();
    try {
      const outcome = check(tarballs);
      console.log(`ok ${outcome} (${Math.round((performance.now() - began) / 1000)} s)`);
    } catch (error) {
      console.error(`FAILED ${check.name}:`, error);
      process.exitCode = 1;
    }
  }
}

try {
  if (isMainThread) await runLanes();
  else runLane(workerData);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

// Installs the project as its users would, in empty folders outside the checkout.
import { rmSync } from "node:fs";
import { checkChangesets } from "./release/changesets.js";
import { checkPackedCommand } from "./release/command.js";
import { checkHeuristicsAlone } from "./release/heuristics-alone.js";
import { checkLinks } from "./release/links.js";
import { checkOneInstall } from "./release/one-install.js";
import { packAll, scratch } from "./release/sandbox.js";
import { checkSnippets } from "./release/snippets.js";

try {
  const tarballs = packAll();
  console.log("ok publint passes on every public package");
  for (const check of [
    checkLinks,
    checkPackedCommand,
    checkHeuristicsAlone,
    checkSnippets,
    checkOneInstall,
    checkChangesets,
  ]) {
    // One failure should not hide the next, as a run takes minutes.
    try {
      console.log(`ok ${check(tarballs)}`);
    } catch (error) {
      console.error(`FAILED ${check.name}:`, error);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

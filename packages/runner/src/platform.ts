// `@bicluster/runner/platform` in Node. A page gets web-platform.ts, which has the same exports.
import { statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError } from "@bicluster/core";
import type { Choice, Thread } from "./protocol.js";
import { isModulePath } from "./run-options.js";
import { NodeThread } from "./threads/node-thread.js";

export { callingThread } from "./threads/calling-thread.js";
export { availableThreads } from "./threads/cores.js";
export { moveToSharedMemory } from "./threads/shared-memory.js";

/** @internal */
export function startThread(): Thread {
  // The same path leads there from src/, from dist/, and from a bundle's own dist/.
  return new NodeThread(new URL("../dist/solve-worker.js", import.meta.url));
}

/**
 * Finds a method or a back end, or throws an `InputError`.
 * @internal
 */
export function locate(choice: string | URL): Choice {
  const name = `${choice}`;
  if (name === "glpk") checkGlpkInstalled();
  if (!isModulePath(choice)) return { name };
  // A scheme has two letters or more, unlike a drive.
  const url =
    /^[a-z][a-z+.-]+:/i.test(name) && URL.canParse(name) ? new URL(name) : pathToFileURL(name);
  if (url.protocol === "file:" && !isFile(url)) {
    throw new InputError(`Cannot load ${name}: there is no such file. Check the path.`);
  }
  return { name, url: url.href };
}

function isFile(url: URL): boolean {
  try {
    return statSync(fileURLToPath(url)).isFile();
  } catch {
    return false;
  }
}

/** GLPK is under the GPL, so it is an optional peer. A bundle holds the adapter, and lacks only it. */
function checkGlpkInstalled(): void {
  if (["glpk.js", "@bicluster/lp-glpk"].some(isInstalled)) return;
  throw new InputError(
    '--backend glpk needs GLPK, which is under the GPL-3.0 and so is not included. Run "npm install glpk.js" ' +
      "where bicluster is installed (beside @bicluster/runner, add @bicluster/lp-glpk), or use --backend highs.",
  );
}

function isInstalled(name: string): boolean {
  try {
    import.meta.resolve(name);
    return true;
  } catch {
    return false;
  }
}

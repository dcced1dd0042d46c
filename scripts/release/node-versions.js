import { execFileSync } from "node:child_process";
import { tmpdir } from "node:os";

/** The oldest release that is supported, and the newest. */
export const nodeVersions = [20, 24];

/** The path of a Node of that major version: this one, or one from the `node` package. */
export function nodeOf(major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const args = ["-y", `node@${major}`, "--print", "process.execPath"];
  return execFileSync("npx", args, { cwd: tmpdir(), encoding: "utf8" }).trim();
}

import assert from "node:assert/strict";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { projects, readJson, root } from "../workspace.js";
import { run, scratch, tool } from "./sandbox.js";

const STEPS = ["major", "minor", "patch"];

/** The version after the largest step that any of the notes asks for. */
function nextVersion(version, notes) {
  const asks = (step) => notes.some((note) => new RegExp(`^["'].*: ${step}$`, "m").test(note));
  const place = STEPS.findIndex(asks);
  if (place < 0) return version;
  const numbers = version.split(".").map(Number);
  return [...numbers.slice(0, place), numbers[place] + 1, 0, 0].slice(0, STEPS.length).join(".");
}

/**
 * Versions a copy of the last commit. Public packages must move together, and no further than the
 * notes say: a peer dependency that leaves its range would make any release a major one.
 */
export function checkChangesets() {
  const copy = join(scratch, "versioned");
  run(scratch, "git", "clone", "--quiet", root, copy);
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  const pending = () =>
    readdirSync(join(copy, ".changeset")).filter((file) => file.endsWith(".md"));
  const notes = pending().map((file) => readFileSync(join(copy, ".changeset", file), "utf8"));
  run(copy, tool("changeset"), "version");
  assert.deepEqual(pending(), []);
  const published = projects.filter(({ manifest }) => !manifest.private);
  const versions = new Set(
    published.map(
      ({ folder }) => readJson(join(folder.replace(root, `${copy}/`), "package.json")).version,
    ),
  );
  assert.deepEqual([...versions], [nextVersion(published[0].manifest.version, notes)]);
  return `changeset version gives ${[...versions]}`;
}

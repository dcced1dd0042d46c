import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { enumerate } from "@bicluster/bounds";
import { fromEdges, fromMatrix, randomInstance } from "@bicluster/core";
import { run } from "@bicluster/runner";
import { expect, onTestFinished, test } from "vitest";

const optimum = (rows, columns) => enumerate(randomInstance({ rows, columns, density: 0.5 })).cost;
const built = (name) => fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url));
const output = (name) => execFileSync(process.execPath, [built(name)], { encoding: "utf8" });
const numbersOf = (name) =>
  output(name)
    .match(/\d+(\.\d+)?/g)
    .map(Number);

test("the heuristics alone answer in labels", () => {
  expect(output("heuristics-alone")).toBe("Ann,Bo: tea,jam\nCy: glue,nails\n");
});

test("both back ends prove the same optimum", () => {
  const line = `${optimum(10, 16)} edits, optimal`;
  expect(output("swap-back-end").toLowerCase()).toBe(`highs: ${line}\nglpk: ${line}\n`);
});

test("each further multicast session saves edits", () => {
  const lines = [...output("multicast").matchAll(/(\d+) sent unasked, (\d+) left out, optimal/g)];
  const costs = lines.map(([, added, removed]) => Number(added) + Number(removed));
  // One session sends all 17 channels to all 28 homes.
  const requests = readFileSync(new URL("../data/multicast.csv", import.meta.url), "utf8");
  expect(costs[0]).toBe(17 * 28 - (requests.trim().split("\n").length - 1));
  expect(costs).toHaveLength(4);
  for (let at = 1; at < costs.length; at++) expect(costs[at]).toBeLessThan(costs[at - 1]);
});

const proves = (best) => (cost, bound, calls) => cost === best && bound === best && calls > 0;

// The example, the text that plugs its code in, and what must hold of the numbers that it prints.
test.each([
  ["own-move", ", standAlone", (before, after) => optimum(10, 16) <= after && after < before],
  ["own-cut-family", /(?<=\[)fan/, (before, after) => before < after && after <= optimum(7, 9)],
  ["own-pricer", "stars, ", proves(optimum(10, 16))],
  ["own-branching-rule", ", branching: leastSure", proves(optimum(11, 29))],
])("%s shows its plug-in at work, and cannot without it", (name, plug, holds) => {
  expect(holds(...numbersOf(name))).toBe(true);
  const unplugged = `${name}.unplugged`;
  onTestFinished(() => rmSync(built(unplugged)));
  writeFileSync(built(unplugged), readFileSync(built(name), "utf8").replace(plug, ""));
  expect(holds(...numbersOf(unplugged))).toBe(false);
});

test("own-method is loaded from its file, and proves a large instance part by part", async () => {
  const copies = 20;
  const part = ["1100", "0110", "0011", "1001"].map((row) => [...row].map(Number));
  const edges = Array.from({ length: copies }, (_, copy) =>
    part.flatMap((row, r) => row.flatMap((is, c) => (is ? [[4 * copy + r, 4 * copy + c]] : []))),
  );
  const instance = fromEdges(4 * copies, 4 * copies, edges.flat());
  const method = built("own-method");
  const cost = copies * enumerate(fromMatrix(part)).cost;
  expect(await run(instance, { method })).toMatchObject({ method, cost, status: "optimal" });

  const idle = built("own-method.unplugged");
  onTestFinished(() => rmSync(idle));
  writeFileSync(idle, readFileSync(method, "utf8").replace(/VERTICES = \d+/, "VERTICES = 0"));
  expect(await run(instance, { method: idle })).toMatchObject({ status: "feasible" });
});

import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { optimum, partitionsUnder, plainModularity } from "#test/oracle";
import { sandbox } from "../../test/command.js";

const { run } = sandbox();
const weights = [
  [2, 1, -1],
  [-3, 2.5, 1],
  [1, -1, 4],
];

test.each(["p4", "k1", "k2"])("HiGHS finds the optimum in the exported %s", async (model) => {
  const { stdout } = await run(`export - --weighted --model ${model}`, weights.join("\n"));
  const highs = await createRequire(import.meta.url)("highs")();
  expect(highs.solve(stdout).ObjectiveValue).toBeCloseTo(optimum(weights), 6);
});

test("under modularity and rules, the optimum gives the highest Q that keeps them", async () => {
  const counts = weights.map((line) => line.map((weight) => Math.max(0, weight)));
  const rules = { together: [[0, 2]], assignAll: true };
  const best = Math.max(
    ...[...partitionsUnder(counts, rules)].map((labels) => plainModularity(counts, labels, 1.5)),
  );
  const flags = "--objective modularity --resolution 1.5 --together row:1,row:3 --assign-all";
  const { stdout } = await run(`export - --weighted --model p4 ${flags}`, counts.join("\n"));
  const [, profit, scale] = /Modularity = \((.*) - cost\) \/ (.*)/.exec(stdout)?.map(Number) ?? [];
  const highs = await createRequire(import.meta.url)("highs")();
  expect((profit - highs.solve(stdout).ObjectiveValue) / scale).toBeCloseTo(best, 9);
});

import { enumerate } from "@bicluster/bounds";
import { randomInstance } from "@bicluster/core";
import { conformanceChecks } from "@bicluster/lp/conformance";
import { run } from "@bicluster/runner";
import { expect, test } from "vitest";
import loadTextbook from "./own-back-end.js";

test.each(conformanceChecks)("conforms: $name", async (check) => check.run(await loadTextbook()));

test.each([
  ["branch-and-price", 10, 16],
  ["branch-and-cut", 6, 8],
  ["p4", 4, 5],
])("proves an optimum with %s, loaded from its file", async (method, rows, columns) => {
  const instance = randomInstance({ rows, columns, density: 0.5 });
  const backend = new URL("../dist/own-back-end.js", import.meta.url);
  const result = await run(instance, { method, backend, threads: 1 });
  expect(result).toMatchObject({ status: "optimal", cost: enumerate(instance).cost });
  expect(result.backend).toMatch(/textbook|own-back-end/);
});

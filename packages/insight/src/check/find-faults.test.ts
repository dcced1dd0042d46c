import { createResult, fromMatrix, type Result, toDataset } from "@bicluster/core";
import { solve } from "@bicluster/solver";
import { expect, test } from "vitest";
import { findFaults } from "./find-faults.js";

const dataset = toDataset(
  fromMatrix([
    [1, 1, 0],
    [1, 1, 1],
    [0, 0, 1],
  ]),
);
const resultOf = (blocks: number[], lowerBound: number) =>
  createResult(dataset, {
    partition: Int32Array.from(blocks),
    lowerBound,
    method: "auto",
    seed: 1,
    stoppedBy: "done",
    seconds: 0,
  });
const best = resultOf([0, 0, 1, 0, 0, 1], 1);
const poor = resultOf([0, 0, 0, 0, 0, 0], 0);

test("true results pass, optimal or not", async () => {
  expect([await findFaults(dataset, best, solve), await findFaults(dataset, poor, solve)]).toEqual([
    [],
    [],
  ]);
});

test.each<[Partial<Result>, string]>([
  [{ instance: { ...best.instance, rows: 4 } }, "rows is 4"],
  [{ instance: { ...best.instance, edges: 5 } }, "edges is 5"],
  [{ instance: { ...best.instance, missing: 1 } }, "missing is 1"],
  [{ rowLabels: ["1", "2", "x"] }, "rowLabels[2]"],
  [{ columnLabels: [] }, "columnLabels has 0"],
  [{ biclusters: [{ rows: [0, 0], columns: [0] }] }, "already in bicluster 0"],
  [{ biclusters: [{ rows: [3], columns: [0] }] }, "rows run from 0 to 2"],
  [{ biclusters: [{ rows: [0], columns: [] }] }, "has no column"],
  [{ cost: 0 }, "cost is 0"],
  [{ added: 1, removed: 0 }, "added is 1"],
  [{ efficacy: 0.9 }, "efficacy is 0.9"],
  [{ gap: 0.5 }, "gap is 0.5"],
  [{ lowerBound: 2 }, "above the cost"],
  [{ lowerBound: 0, gap: 1 }, "status is optimal, but lowerBound is 0"],
  [{ objective: "efficacy", efficacyBound: 0.9 }, "status is optimal, but efficacyBound"],
  [{ efficacyBound: 0.5 }, "below the efficacy"],
  [{ status: "feasible" }, "stoppedBy is proof"],
  [resultOf([0, 0, 0, 0, 0, 0], 3), "a partition of cost 1 exists"],
  [{ ...poor, objective: "efficacy", efficacyBound: 0.7 }, "a partition of efficacy 0.83"],
])("%j is caught", async (change, fault) => {
  expect((await findFaults(dataset, { ...best, ...change }, solve)).join("\n")).toContain(fault);
});

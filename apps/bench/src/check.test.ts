import { createResult, fromMatrix, fromWeights, toBiclusters, toDataset } from "@bicluster/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { tablesWithLabels } from "#test/arbitraries";
import { plainCost, plainModularity } from "#test/oracle";
import {
  CheckFailure,
  checkAnswer,
  checkModularity,
  checkRules,
  recount,
  recountModularity,
} from "./check.js";

it("recounts as the oracle does", () => {
  const property = fc.property(tablesWithLabels(), ({ weights, labels }) => {
    const instance = fromWeights(weights);
    const { cost } = recount(instance, toBiclusters(instance, labels));
    expect(cost).toBeCloseTo(plainCost(weights, labels), 9);
  });
  fc.assert(property);
});

const instance = fromMatrix([
  [1, 1],
  [0, 1],
]);
const honest = createResult(toDataset(instance), {
  partition: new Int32Array(4),
  lowerBound: 0,
  method: "test",
  seed: 1,
  stoppedBy: "done",
  seconds: 0,
});

it.each([
  [/edits cost 1/, { cost: 0 }],
  [/exceeds the cost/, { lowerBound: 2 }],
  [/called optimal/, { status: "optimal" as const }],
  [/really 0.75/, { efficacy: 0.8 }],
  [/taken or out of range/, { biclusters: [{ rows: [0, 0], columns: [0] }] }],
  [/taken or out of range/, { biclusters: [{ rows: [0], columns: [2] }] }],
  [/lacks a side/, { biclusters: [{ rows: [0], columns: [] }] }],
])("catches a wrong answer: %s", (message, fault) => {
  checkAnswer(instance, honest);
  expect(() => checkAnswer(instance, { ...honest, ...fault })).toThrow(CheckFailure);
  expect(() => checkAnswer(instance, { ...honest, ...fault })).toThrow(message);
});

it("recounts modularity as the oracle does", () => {
  const property = fc.property(tablesWithLabels(), fc.constantFrom(0.5, 1, 2), (one, gamma) => {
    const network = fromWeights(one.weights);
    const values = one.weights.map((row) => row.map((weight) => Math.max(0, weight)));
    expect(recountModularity(network, toBiclusters(network, one.labels), gamma)).toBeCloseTo(
      plainModularity(values, one.labels, gamma),
      9,
    );
  });
  fc.assert(property);
});

const apart = [0, 1].map((at) => ({ rows: [at], columns: [at] }));
const modular = { ...honest, biclusters: apart, modularity: 2 / 9, modularityBound: 0.3 };

it.each([
  [/really 0.222/, { modularity: 0.25 }],
  [/below Q/, { modularityBound: 0.2 }],
  [/called optimal/, { status: "optimal" as const }],
])("catches a wrong modularity: %s", (message, fault) => {
  checkModularity(instance, modular);
  expect(() => checkModularity(instance, { ...modular, ...fault })).toThrow(message);
});

it.each([
  [/2 biclusters/, apart, { maxBiclusters: 1 }],
  [/1 rows, against/, apart, { minRows: 2 }],
  [/2 columns, against/, honest.biclusters, { maxColumns: 1 }],
  [/1 rows stand alone/, apart.slice(1), { assignAll: true }],
])("catches a broken rule: %s", (message, biclusters, rules) => {
  checkRules(instance, biclusters, {});
  expect(() => checkRules(instance, biclusters, rules)).toThrow(message);
});

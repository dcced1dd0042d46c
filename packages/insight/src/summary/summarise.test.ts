import { fromWeights, toDataset } from "@bicluster/core";
import { expect, test } from "vitest";
import { resultOf } from "#test/results";
import { summarise } from "./summarise.js";

const dataset = toDataset(
  fromWeights([
    [2, 2],
    [2, -2],
  ]),
);
const summaryOf = (outcome) => summarise(dataset, resultOf(dataset, [0, 0, 0, 0], outcome));

test("an open bound is shown no stronger than it is", () => {
  expect(summaryOf({ lowerBound: 5 / 3 })).toContain("no solution costs less than 1.666666 ");
  expect(summaryOf({ efficacyBound: 5 / 6 })).toContain("no efficacy exceeds 0.8333334\n");
});

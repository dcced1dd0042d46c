import { ALONE, createRandom, fromWeights, Monitor } from "@bicluster/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tablesWithLabels } from "#test/arbitraries";
import { plainCost } from "#test/oracle";
import { contract } from "../network/contract.js";
import { groupingOf, lift } from "../network/grouping.js";
import { networkOf } from "../network/network.js";
import { adopt } from "../search/adopt.js";
import { contextOf } from "../search/context.js";
import { NetworkGains } from "./gains.js";

test.each([
  ["table", 3],
  ["lists", 60],
])("the %s's gains of a group are what recounting gives", (_, blocks) => {
  const property = fc.property(
    tablesWithLabels(6, 6),
    fc.integer(),
    ({ weights, labels }, seed) => {
      const random = createRandom(seed);
      const groups = groupingOf(labels);
      const label = Int32Array.from({ length: groups.count }, () => random.below(4) - 1);
      const pricer = new NetworkGains(
        contract(networkOf(fromWeights(weights)), groups),
        label,
        blocks,
      );
      const costWith = (block: number) => plainCost(weights, lift(label.with(0, block), groups));
      for (let k = 0, count = pricer.list(0, 1); k < count; k++) {
        expect(pricer.gains[k]).toBeCloseTo(costWith(ALONE) - costWith(pricer.blocks[k]), 9);
      }
    },
  );
  fc.assert(property);
});

test("a better answer is kept although its child with the best has too many biclusters", () => {
  const instance = fromWeights([
    [1, -1],
    [-1, 2],
  ]);
  const rules = { maxBiclusters: 1 };
  const monitor = new Monitor(instance, { rules });
  monitor.offer(Int32Array.of(0, ALONE, 0, ALONE));
  adopt(contextOf(instance, rules, monitor, createRandom()), Int32Array.of(ALONE, 0, ALONE, 0));
  expect(monitor.cost).toBe(1);
});

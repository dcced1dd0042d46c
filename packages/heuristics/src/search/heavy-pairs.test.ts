import { createRandom, fromWeights, workLimit } from "@bicluster/core";
import { expect, test } from "vitest";
import { optimum, plainCost } from "#test/oracle";
import { search } from "./search.js";

const stop = workLimit(3e7);

function table(side: number, draw: (random) => number) {
  const random = createRandom(3);
  return Array.from({ length: side }, () => Array.from({ length: side }, () => draw(random)));
}

const sign = (random) => 2 * random.below(2) - 1;

test.each([
  [1, 1e3],
  [20, 1e30],
])("%i cells of %d cost no more than modest ones that decide the same", (count, heavy) => {
  const [extreme, modest] = [heavy, 101].map((factor) => {
    const weights = table(100, sign);
    for (let at = 0; at < count; at++) weights[at][at] *= factor;
    return plainCost(weights, search(fromWeights(weights), { stop }).partition);
  });
  expect(extreme).toBeLessThan(1.002 * modest);
});

test("heavy pairs that contradict each other do not hide the ordinary ones", () => {
  const plain = table(100, sign);
  const knot = table(6, (random) => sign(random) * 1e4 * (10 + random.below(90)));
  const weights = plain.map((line, row) =>
    line.map((value, column) => knot[row]?.[column] ?? value),
  );
  const ordinary = search(fromWeights(weights), { stop }).cost - optimum(knot);
  expect(ordinary).toBeLessThan(1.01 * search(fromWeights(plain), { stop }).cost);
});

test("comes close to the best known cost on weights of many magnitudes", () => {
  const instance = fromWeights(table(100, (random) => sign(random) / (1 - random.float()) ** 2));
  const costs = [1, 2, 3].map(
    (seed) => search(instance, { stop, random: createRandom(seed) }).cost,
  );
  const bestKnown = 151_658;
  expect((costs[0] + costs[1] + costs[2]) / 3).toBeLessThan(1.03 * bestKnown);
});

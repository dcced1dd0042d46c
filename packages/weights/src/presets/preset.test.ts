import { createRandom, createTable, InputError } from "@bicluster/core";
import { expect, test } from "vitest";
import { presetFor } from "./preset.js";

const random = createRandom(1);
const bell = () => random.float() + random.float() + random.float() - 1.5;
const sometimes = (share, value) => () => (random.float() < share ? value() : 0);
const table = (rows, value) =>
  createTable(Array.from({ length: rows }, () => Array.from({ length: 12 }, value)));

test.each([
  ["intensities", 60, () => 2 ** (8 + 4 * bell()), "expression", "log"],
  ["their logarithms", 60, () => 8 + 4 * bell(), "expression", undefined],
  ["large logarithms", 60, () => 27 + 4 * bell(), "expression", undefined],
  ["log ratios", 60, bell, "expression", undefined],
  ["read counts", 600, sometimes(0.5, () => Math.ceil(2 ** (6 + 4 * bell()))), "expression", "log"],
  ["visits", 60, sometimes(0.3, () => 1 + random.below(50)), "network", undefined],
  ["sparse marks", 600, sometimes(0.1, () => 1), "network", undefined],
  ["dense marks", 60, sometimes(0.5, () => 1), undefined, undefined],
  ["signs", 60, () => Math.sign(bell()), undefined, undefined],
])("auto knows %s", (_, rows, value, name, transform) => {
  const { name: chosen, reason, options } = presetFor(table(rows, value));
  expect([chosen, options.transform, options.order]).toEqual([name, transform, "size"]);
  expect(reason).toMatch(/^\w.* \w+$/);
});

test("raw values that take no logarithm are scaled row by row", () => {
  const { options } = presetFor(
    table(60, () => 2 ** (8 + 4 * bell()) - 100),
    "expression",
  );
  expect([options.transform, options.scale]).toEqual([undefined, "rows"]);
});

test("expression keeps a tenth of the rows, within limits", () => {
  const kept = (rows) => presetFor(table(rows, bell), "expression").options.topRows;
  expect([300, 900, 6000, 11_000].map(kept)).toEqual([undefined, 400, 600, 1000]);
});

test("network uses the amounts only where nearly every pair is linked", () => {
  const weighted = (share) =>
    presetFor(
      table(
        30,
        sometimes(share, () => 1 + random.below(9)),
      ),
      "network",
    ).options.weighted;
  expect([0.3, 0.9].map(weighted)).toEqual([undefined, true]);
});

test("an unknown preset and a missing table are refused", () => {
  expect(() => presetFor(table(1, bell), "genes")).toThrow(/expression, network, cells, auto/);
  expect(() => presetFor(undefined, "auto")).toThrow(InputError);
});

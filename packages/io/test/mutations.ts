import { InputError } from "@bicluster/core";
import fc from "fast-check";
import { expect } from "vitest";
import type { ReadOptions } from "../src/index.js";
import { bytesOf, read } from "./helpers.js";

const byte = fc.oneof(
  fc.integer({ min: 0, max: 255 }),
  fc.constantFrom(...bytesOf('\n\n\r\t ,;"#%*-.019ex<>[]{}=&')),
);

export const mutations = fc.array(
  fc.record({
    place: fc.noBias(fc.nat(9999)),
    removed: fc.constantFrom(0, 1, 1, 4, 30, 9999),
    added: fc.array(byte, { maxLength: 3 }),
  }),
  { minLength: 1, maxLength: 4 },
);

export async function expectTableOrInputError(
  content: string | Uint8Array,
  changes: { place: number; removed: number; added: number[] }[],
  options: ReadOptions,
) {
  const bytes = [...(typeof content === "string" ? bytesOf(content) : content)];
  for (const { place, removed, added } of changes)
    bytes.splice(place % (bytes.length + 1), removed, ...added);
  const outcome = await read(Uint8Array.from(bytes), options).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|NaN/);
  });
  if (!outcome) return;
  expect(outcome.weights.flat().every(Number.isFinite)).toBe(true);
  expect([outcome.rowLabels.length, outcome.columnLabels.length]).toEqual([
    outcome.instance.rows,
    outcome.instance.columns,
  ]);
}

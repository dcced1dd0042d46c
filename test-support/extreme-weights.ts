import fc from "fast-check";

const signed = (magnitude: fc.Arbitrary<number>) =>
  fc.tuple(magnitude, fc.boolean()).map(([value, positive]) => (positive ? value : -value));
const upTo = (max: number, min = 1) => fc.integer({ min, max });
const power = (min: number, max: number) =>
  upTo(max, min).map((exponent) => Number(`1e${exponent}`));
const mostly = (light: fc.Arbitrary<number>, heavy: fc.Arbitrary<number>, share = 4) =>
  fc.oneof({ arbitrary: light, weight: share }, { arbitrary: heavy, weight: 1 });

/** Each gives the magnitudes for one table. */
const kinds = {
  oneHeavy: power(3, 30).map((heavy) => mostly(fc.constant(1), fc.constant(heavy))),
  halfHeavy: power(3, 30).map((heavy) => mostly(upTo(3), fc.constant(heavy), 1)),
  tiers: fc.constant(mostly(upTo(3), power(3, 40), 2)),
  wholeNearTies: power(6, 15).map((base) => upTo(9, 0).map((extra) => base + extra)),
  heavyNearTies: power(6, 15).map((base) =>
    mostly(
      upTo(3),
      upTo(9, 0).map((extra) => base + extra),
      2,
    ),
  ),
  decimalNearTies: power(0, 8).map((base) => upTo(9, 0).map((extra) => base + extra / 1e6)),
  heavyAmongDecimals: power(3, 20).map((heavy) =>
    mostly(
      upTo(9).map((extra) => 1 + extra / 1e6),
      fc.constant(heavy),
    ),
  ),
  realNearTies: power(-11, -7).map((unit) => upTo(9, 0).map((extra) => Math.PI + extra * unit)),
  allOrders: fc.constant(
    fc.tuple(upTo(999), power(-20, 20)).map(([digits, scale]) => (digits * scale) / 7),
  ),
  outOfRange: power(-300, 300).map((scale) => upTo(9).map((digit) => digit * scale)),
};

export type ExtremeKind = keyof typeof kinds;

/** Tables with weights across 40 orders of magnitude, in tiers and in near ties. */
export function extremeTables(maxRows = 4, maxColumns = 5) {
  const names = fc.constantFrom(...(Object.keys(kinds) as ExtremeKind[]));
  const exactly = (length: number) => ({ minLength: length, maxLength: length });
  const shape = fc.tuple(upTo(maxRows, 2), upTo(maxColumns, 3));
  return fc.noBias(
    fc
      .tuple(names, shape)
      .chain(([kind, [rows, columns]]) =>
        kinds[kind]
          .chain((magnitude) =>
            fc.array(fc.array(signed(magnitude), exactly(columns)), exactly(rows)),
          )
          .map((weights) => ({ kind, weights })),
      ),
  );
}

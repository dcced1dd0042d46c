import fc from "fast-check";

const weightKinds = {
  unit: fc.constantFrom(1, -1),
  sparse: fc.constantFrom(1, -1, -1, -1),
  integer: fc.integer({ min: -6, max: 6 }),
  decimal: fc.integer({ min: -300, max: 300 }).map((value) => value / 100),
  fractional: fc.integer({ min: -5000, max: 5000 }).map((value) => (value * Math.PI) / 4001),
  zeros: fc.constantFrom(1, -1, 0),
};

type WeightKind = keyof typeof weightKinds;

/** Tables of weights, each of one kind. */
export function weightTables(
  maxRows = 5,
  maxColumns = 7,
  kinds = Object.keys(weightKinds) as WeightKind[],
): fc.Arbitrary<number[][]> {
  // Two draws favour the larger sizes, where the interesting cases are.
  const upTo = (max: number) =>
    fc
      .tuple(fc.integer({ min: 1, max }), fc.integer({ min: 1, max }))
      .map((two) => Math.max(...two));
  const exactly = (length: number) => ({ minLength: length, maxLength: length });
  return fc
    .tuple(upTo(maxRows), upTo(maxColumns), fc.constantFrom(...kinds))
    .chain(([rows, columns, kind]) =>
      fc.array(fc.array(fc.noBias(weightKinds[kind]), exactly(columns)), exactly(rows)),
    );
}

/** A table with a partition of its vertices; −1 stands alone. */
export function tablesWithLabels(maxRows = 5, maxColumns = 7) {
  return weightTables(maxRows, maxColumns).chain((weights) => {
    const count = weights.length + weights[0].length;
    const labels = fc.int32Array({
      min: -1,
      max: Math.min(3, count - 1),
      minLength: count,
      maxLength: count,
    });
    return fc.record({ weights: fc.constant(weights), labels });
  });
}

/** Any combination of rules, by vertex number. About a fifth cannot be kept. */
export function rulesFor(rows: number, columns: number) {
  const sometimes = <T>(value: fc.Arbitrary<T>) =>
    fc.noBias(
      fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, { arbitrary: value, weight: 1 }),
    );
  const between = (min: number, max: number) => sometimes(fc.integer({ min, max }));
  const vertex = fc.integer({ min: 0, max: rows + columns - 1 });
  const members = fc.uniqueArray(vertex, { minLength: 2, maxLength: 3 });
  const lists = sometimes(fc.array(members, { minLength: 1, maxLength: 2 }));
  return fc.record({
    maxBiclusters: between(1, 3),
    minRows: between(1, 2),
    maxRows: between(1, 4),
    minColumns: between(1, 2),
    maxColumns: between(2, 4),
    assignAll: sometimes(fc.constant(true)),
    together: lists,
    apart: lists,
  });
}

/** Tables small enough for `optimumUnder`, with rules. */
export function tablesWithRules(maxRows = 4, maxColumns = 4, kinds?: WeightKind[]) {
  return weightTables(maxRows, maxColumns, kinds).chain((weights) =>
    fc.record({
      weights: fc.constant(weights),
      rules: rulesFor(weights.length, weights[0].length),
    }),
  );
}

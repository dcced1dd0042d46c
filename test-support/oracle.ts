// The tests' own arithmetic, on plain tables of weights. It shares no code with the product.

/** `labels` holds the rows, then the columns; a negative label stands alone. */
export function plainCost(weights: number[][], labels: ArrayLike<number>): number {
  let cost = 0;
  weights.forEach((line, row) => {
    line.forEach((weight, column) => {
      const together = labels[row] >= 0 && labels[row] === labels[weights.length + column];
      cost += Math.max(0, together ? -weight : weight);
    });
  });
  return cost;
}

export function transpose(weights: number[][]): number[][] {
  return weights[0].map((_, column) => weights.map((line) => line[column]));
}

/** Every partition of `count` items, as lists of block numbers. */
export function* partitionsOf(count: number, prefix: number[] = []): Generator<number[]> {
  if (prefix.length === count) {
    yield prefix;
    return;
  }
  const fresh = Math.max(-1, ...prefix) + 1;
  for (let block = 0; block <= fresh; block++) yield* partitionsOf(count, [...prefix, block]);
}

/** Tries every partition of the smaller side; each other vertex joins its best block or none. */
export function optimum(table: number[][]): number {
  const weights = table.length <= table[0].length ? table : transpose(table);
  let best = Infinity;
  for (const rowLabels of partitionsOf(weights.length)) {
    const columnLabels = weights[0].map((_, column) => {
      const gains = weights.map(() => 0);
      for (const [row, block] of rowLabels.entries()) gains[block] += weights[row][column];
      return Math.max(...gains) > 0 ? gains.indexOf(Math.max(...gains)) : -1;
    });
    best = Math.min(best, plainCost(weights, [...rowLabels, ...columnLabels]));
  }
  return best;
}

export interface PlainRules {
  maxBiclusters?: number;
  minRows?: number;
  maxRows?: number;
  minColumns?: number;
  maxColumns?: number;
  assignAll?: boolean;
  together?: readonly (readonly number[])[];
  apart?: readonly (readonly number[])[];
}

/** Whether the labels of `rows` rows and then the columns keep the rules. */
export function keepsRules(rows: number, partition: ArrayLike<number>, rules: PlainRules = {}) {
  const labels = Array.from(partition);
  const counts = new Map<number, [number, number]>();
  labels.forEach((label, v) => {
    if (label < 0) return;
    const count = counts.get(label) ?? [0, 0];
    count[v < rows ? 0 : 1]++;
    counts.set(label, count);
  });
  const biclusters = [...counts.values()].filter(([r, c]) => r > 0 && c > 0);
  const placed = (v: number) => counts.get(labels[v])?.every((count) => count > 0) ?? false;
  const { minRows = 1, maxRows = Infinity, minColumns = 1, maxColumns = Infinity } = rules;
  return (
    biclusters.length <= (rules.maxBiclusters ?? Infinity) &&
    biclusters.every(
      ([r, c]) => r >= minRows && r <= maxRows && c >= minColumns && c <= maxColumns,
    ) &&
    (!rules.assignAll || labels.every((_, v) => placed(v))) &&
    (rules.together ?? []).every((list) =>
      list.every((v) => placed(v) && labels[v] === labels[list[0]]),
    ) &&
    (rules.apart ?? []).every((list) => {
      const used = list.filter(placed).map((v) => labels[v]);
      return new Set(used).size === used.length;
    })
  );
}

/** Every partition of all vertices that keeps the rules. Nine vertices have 21,147. */
export function* partitionsUnder(table: unknown[][], rules?: PlainRules): Generator<number[]> {
  for (const labels of partitionsOf(table.length + table[0].length)) {
    if (keepsRules(table.length, labels, rules)) yield labels;
  }
}

/** The least cost under the rules, or `Infinity` if no partition keeps them. */
export function optimumUnder(weights: number[][], rules: PlainRules): number {
  let best = Infinity;
  for (const labels of partitionsUnder(weights, rules))
    best = Math.min(best, plainCost(weights, labels));
  return best;
}

/** Barber's Q from its definition, on a table of values from 0. */
export function plainModularity(values: number[][], labels: ArrayLike<number>, resolution = 1) {
  const sum = (line: number[]) => line.reduce((total, value) => total + value, 0);
  const [rowTotals, columnTotals] = [values.map(sum), transpose(values).map(sum)];
  const total = sum(rowTotals);
  let inside = 0;
  values.forEach((line, row) => {
    line.forEach((value, column) => {
      if (labels[row] < 0 || labels[row] !== labels[values.length + column]) return;
      inside += value - (resolution * rowTotals[row] * columnTotals[column]) / total;
    });
  });
  return total === 0 ? 0 : inside / total;
}

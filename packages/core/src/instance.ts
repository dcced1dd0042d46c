/**
 * A weighted bipartite graph. Vertices `0 … rows − 1` are the rows, and the columns follow.
 *
 * A positive weight is an edge and the price of removing it, a negative one is minus the price of
 * adding the pair, and zero is free. Only pairs that differ from the background are listed, so
 * memory follows the input's size. Every edge is listed.
 */
export interface Instance {
  readonly rows: number;
  readonly columns: number;
  /** Vertex `v` lists its pairs at `start[v] … start[v + 1] − 1` of `neighbour` and `weight`. */
  readonly start: Int32Array;
  /** The other vertex of each listed pair, ascending. A pair is listed from both ends. */
  readonly neighbour: Int32Array;
  readonly weight: Float64Array;
  /**
   * How many original vertices each vertex stands for: 1 until twins are merged. In the weights of
   * modularity it is the degree, and the array holds doubles if that can be a fraction.
   */
  readonly size: Int32Array;
  /** An unlisted pair (u, v) weighs `−absentCost × size[u] × size[v]`. Never negative. */
  readonly absentCost: number;
}

/** The vertices `first … end − 1`. Code that takes sides serves rows and columns alike. */
export interface Side {
  readonly first: number;
  readonly end: number;
  readonly count: number;
}

export function vertexCount(instance: Instance): number {
  return instance.rows + instance.columns;
}

/** The rows, then the columns. */
export function sides({ rows, columns }: Instance): [Side, Side] {
  return [
    { first: 0, end: rows, count: rows },
    { first: rows, end: rows + columns, count: columns },
  ];
}

/** The smaller side, then the larger. */
export function narrowAndWide(instance: Instance): [Side, Side] {
  const [rows, columns] = sides(instance);
  return rows.count <= columns.count ? [rows, columns] : [columns, rows];
}

/** The weight between two vertices of opposite sides, in logarithmic time. */
export function pairWeight(instance: Instance, u: number, v: number): number {
  const { start, neighbour, weight, size, absentCost } = instance;
  let low = start[u];
  let high = start[u + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (neighbour[middle] === v) return weight[middle];
    if (neighbour[middle] < v) low = middle + 1;
    else high = middle;
  }
  return 0 - absentCost * size[u] * size[v];
}

/** Writes the weights from `vertex` to the whole other side into `target`, from index 0. */
export function weightsOf(instance: Instance, vertex: number, target: Float64Array): Float64Array {
  const { rows, columns, start, neighbour, weight, size, absentCost } = instance;
  const first = vertex < rows ? rows : 0;
  const count = vertex < rows ? columns : rows;
  const background = absentCost * size[vertex];
  for (let other = 0; other < count; other++) target[other] = 0 - background * size[first + other];
  for (let at = start[vertex]; at < start[vertex + 1]; at++) {
    target[neighbour[at] - first] = weight[at];
  }
  return target;
}

/** Every weight, one line for each vertex of `side` (the rows by default). For small instances. */
export function denseWeights(instance: Instance, side: Side = sides(instance)[0]): Float64Array {
  const width = vertexCount(instance) - side.count;
  const table = new Float64Array(side.count * width);
  for (let line = 0; line < side.count; line++) {
    weightsOf(instance, side.first + line, table.subarray(line * width));
  }
  return table;
}

import type { Bicluster, Instance } from "@bicluster/core";

/** Barber's Q from the lists of members, by other code than the solver's, so as to check it. */
export function recountModularity(
  { rows, start, neighbour, weight }: Instance,
  biclusters: readonly Bicluster[],
  resolution: number,
): number {
  const sumEdges = (v: number, counts: (other: number) => boolean): number => {
    let sum = 0;
    for (let at = start[v]; at < start[v + 1]; at++) {
      if (weight[at] > 0 && counts(neighbour[at])) sum += weight[at];
    }
    return sum;
  };
  const always = (): boolean => true;
  let total = 0;
  for (let row = 0; row < rows; row++) total += sumEdges(row, always);
  if (total === 0) return 0;

  let modularity = 0;
  for (const bicluster of biclusters) {
    const columns = new Set(bicluster.columns);
    let [inside, rowTotal, columnTotal] = [0, 0, 0];
    for (const row of bicluster.rows) {
      inside += sumEdges(row, (v) => columns.has(v - rows));
      rowTotal += sumEdges(row, always);
    }
    for (const column of columns) columnTotal += sumEdges(rows + column, always);
    modularity += inside / total - resolution * (rowTotal / total) * (columnTotal / total);
  }
  return modularity;
}

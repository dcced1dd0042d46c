import { buildInstance, type Instance } from "@bicluster/core";

/** The instance whose vertices are the groups `members`, each from one side and the rows first. */
export function mergeVertices(
  original: Instance,
  merged: Int32Array,
  members: readonly (readonly number[])[],
): Instance {
  const { start, neighbour, weight, size, absentCost } = original;
  const rows = merged[original.rows];
  const sizes = size.slice(0, members.length).fill(0);
  for (let v = 0; v < merged.length; v++) sizes[merged[v]] += size[v];
  const listed = new Float64Array(members.length);
  const listedSize = new Float64Array(members.length);
  const metBy = new Int32Array(members.length);
  const shape = { rows, columns: members.length - rows, absentCost, size: sizes };
  return buildInstance(shape, (add) => {
    metBy.fill(-1);
    for (let row = 0; row < rows; row++) {
      const met: number[] = [];
      for (const v of members[row]) {
        for (let at = start[v]; at < start[v + 1]; at++) {
          const other = merged[neighbour[at]];
          if (metBy[other] !== row) {
            met.push(other);
            metBy[other] = row;
            listed[other] = listedSize[other] = 0;
          }
          listed[other] += weight[at];
          listedSize[other] += size[v] * size[neighbour[at]];
        }
      }
      for (const other of met) {
        const unlisted = sizes[row] * sizes[other] - listedSize[other];
        add(row, other - rows, listed[other] - absentCost * unlisted);
      }
    }
  });
}

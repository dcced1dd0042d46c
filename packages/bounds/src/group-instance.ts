import { buildInstance, type Instance, vertexCount } from "@bicluster/core";
import { emptySizes } from "@bicluster/core/internal";

/**
 * Returns a function that cuts out a group of same-side vertices, as rows, against the whole other
 * side. Vertices that the group cannot tell apart become one column, and those that it lists no
 * pair with are left out, so k vertices of a plain instance leave at most 2^k columns.
 */
export function groupInstances(instance: Instance): (group: Int32Array) => Instance {
  const { start, neighbour, weight, size, absentCost } = instance;
  const classOf = new Int32Array(vertexCount(instance));
  return (group) => {
    const pairs = group.reduce((sum, v) => sum + start[v + 1] - start[v], 0);
    // Each group member splits the classes so far; class 0 holds the vertices not yet met.
    const splitBy = new Int32Array(pairs + 1).fill(-1);
    const splitValue = new Float64Array(pairs + 1);
    const splitInto = new Int32Array(pairs + 1);
    const met: number[] = [];
    let classes = 1;
    for (const v of group) {
      for (let at = start[v], end = start[v + 1]; at < end; at++) {
        const other = neighbour[at];
        const old = classOf[other];
        const value = weight[at] / size[other];
        if (old === 0) met.push(other);
        if (splitBy[old] !== v || splitValue[old] !== value) {
          splitBy[old] = v;
          splitValue[old] = value;
          splitInto[old] = classes++;
        }
        classOf[other] = splitInto[old];
      }
    }
    const columnOf = splitBy.fill(-1, 0, classes);
    const sizes = Array.from(group, (v) => size[v]);
    const delegates: number[] = [];
    for (const other of met) {
      if (columnOf[classOf[other]] < 0) {
        columnOf[classOf[other]] = delegates.push(other) - 1;
        sizes.push(0);
      }
      sizes[group.length + columnOf[classOf[other]]] += size[other];
    }
    const pieceSizes = emptySizes(instance, sizes.length);
    pieceSizes.set(sizes);
    const shape = {
      rows: group.length,
      columns: delegates.length,
      absentCost,
      size: pieceSizes,
    };
    const piece = buildInstance(shape, (add) => {
      group.forEach((v, row) => {
        for (let at = start[v], end = start[v + 1]; at < end; at++) {
          const other = neighbour[at];
          const column = columnOf[classOf[other]];
          if (delegates[column] !== other) continue;
          add(row, column, (weight[at] / size[other]) * sizes[group.length + column]);
        }
      });
    });
    for (const other of met) classOf[other] = 0;
    return piece;
  };
}

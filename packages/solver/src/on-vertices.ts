import { ALONE, allAlone, type Partition, type Progress, subinstances } from "@bicluster/core";
import type { Method } from "./method.js";

/** Runs `method` on the vertices that pass a test. The others have no edge, and stand alone. */
export function onVertices(keeps: (vertex: number) => boolean, method: Method): Method {
  return async (instance, options) => {
    const { rules, start, onProgress } = options;
    const vertices = allAlone(instance)
      .map((_, v) => v)
      .filter(keeps);
    const placeOf = allAlone(instance);
    vertices.forEach((v, place) => {
      placeOf[v] = place;
    });
    const renumber = (lists: readonly (readonly number[])[] | undefined): number[][] | undefined =>
      lists?.map((members) => members.filter(keeps).map((v) => placeOf[v]));
    const lift = <Found extends Progress>(found: Found): Found => ({
      ...found,
      partition: placeOf.map((place) => (place === ALONE ? ALONE : found.partition[place])),
    });
    const solution = await method(subinstances(instance)(vertices), {
      ...options,
      rules: rules && {
        ...rules,
        together: renumber(rules.together),
        apart: renumber(rules.apart),
      },
      start: start && restrict(start, vertices),
      onProgress: onProgress && ((progress) => onProgress(lift(progress))),
    });
    return lift(solution);
  };
}

/** The partition of some vertices, with its blocks numbered afresh to stay in range. */
export function restrict(partition: Partition, vertices: Int32Array): Partition {
  const renumbered = new Map<number, number>([[ALONE, ALONE]]);
  return vertices.map((v) => {
    const block = renumbered.get(partition[v]) ?? renumbered.size - 1;
    renumbered.set(partition[v], block);
    return block;
  });
}

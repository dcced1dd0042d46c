import type { Instance } from "@bicluster/core";

/** Calls `take` for each vertex of the other side that gains from joining a set of members. */
export type LaneGains = (members: Int32Array, take: (lane: number, gain: number) => void) => void;

export function laneGains({ start, neighbour, weight, size, absentCost }: Instance): LaneGains {
  const listedWeight = new Float64Array(size.length);
  const listedSize = new Float64Array(size.length);
  const isMet = new Uint8Array(size.length);
  return (members, take) => {
    const met: number[] = [];
    let total = 0;
    for (const v of members) {
      total += size[v];
      for (let at = start[v]; at < start[v + 1]; at++) {
        const lane = neighbour[at];
        if (!isMet[lane]) met.push(lane);
        isMet[lane] = 1;
        listedWeight[lane] += weight[at];
        listedSize[lane] += size[v];
      }
    }
    for (const lane of met) {
      const gain = listedWeight[lane] - absentCost * size[lane] * (total - listedSize[lane]);
      if (gain > 0) take(lane, gain);
      listedWeight[lane] = 0;
      listedSize[lane] = 0;
      isMet[lane] = 0;
    }
  };
}

import { createRandom } from "@bicluster/core";

/** Hoare's FIND (1961): puts the value of `rank` in place, with no smaller one after it. */
export function select(values: Float64Array, rank: number): number {
  const random = createRandom();
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const pivot = values[low + random.below(high - low + 1)];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const held = values[left];
      values[left++] = values[right];
      values[right--] = held;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}

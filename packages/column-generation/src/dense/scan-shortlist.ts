import type { PricingProblem } from "../pricer.js";
import { type Grid, type GridDuals, gridFloor } from "./grid.js";
import { gridValuer } from "./grid-valuer.js";
import type { Listing, ListRequest } from "./list-subsets.js";
import { bitsOf } from "./masks.js";
import { rentedDuals } from "./rent.js";
import type { Shortlist } from "./shortlist.js";
import { allocate, HEADER_LANES, PAID, plainKernel } from "./subset-kernel.js";

const BLOCK = 8192;
/** The kernel reads this many bytes of every mask, whatever the number of vertices. */
const FEWEST_CHUNKS = 5;

/** For each byte of a mask, a record for each of its values. */
const tablesByGrid: WeakMap<Grid, Int16Array> = new WeakMap();

/** As `listSubsets`, by going through a shortlist, which takes nanoseconds an entry. */
export function scanShortlist(
  problem: PricingProblem,
  grid: Grid,
  list: Shortlist,
  { least, most, rough }: ListRequest,
): Listing {
  const { meter } = problem;
  const { lanes } = grid;
  const chunks = Math.max(FEWEST_CHUNKS, Math.ceil(grid.narrow.count / 8));
  const prices = rentedDuals(grid, problem);
  const floor = gridFloor(grid, prices, least);
  const { arrays, simd, release } = allocate({
    tables: [Int16Array, chunks * 256 * (HEADER_LANES + lanes)],
    state: [Int16Array, lanes],
    masks: [Int32Array, 2 * BLOCK],
    values: [Int32Array, BLOCK],
  });
  const { tables, state, masks, values } = arrays;
  const kernel = simd ?? plainKernel(tables.buffer);
  fillTables(grid, prices, tables);
  meter.spend(10_000 + tables.length / 10);
  for (let lane = 0; lane < lanes; lane++) state[lane] = -prices.wide[lane];
  const valuer = gridValuer(grid, problem);
  const kept = new Int32Array(Math.min(list.length, 2 * (most + BLOCK)));
  let end = 0;
  for (let first = 0; first < list.length && end <= 2 * most; first += 2 * BLOCK) {
    const count = Math.min(BLOCK, (list.length - first) / 2);
    masks.set(list.subarray(first, first + 2 * count));
    kernel.scan(
      masks.byteOffset,
      count,
      tables.byteOffset,
      chunks,
      state.byteOffset,
      values.byteOffset,
      2 * lanes,
    );
    for (let entry = 0; entry < count; entry++) {
      if (values[entry] <= floor) continue;
      const low = masks[2 * entry];
      const high = masks[2 * entry + 1];
      if (!rough && !(valuer.reducedProfit(bitsOf(low, high), meter) > least)) continue;
      kept[end++] = low;
      kept[end++] = high;
    }
    if (meter.spend(count * (2 + lanes / 8))) break;
  }
  release();
  return { masks: kept.slice(0, end), complete: end <= 2 * most && !meter.stoppedBy };
}

function fillTables(grid: Grid, prices: GridDuals, tables: Int16Array): void {
  const { lanes, weight } = grid;
  const record = HEADER_LANES + lanes;
  const known = tablesByGrid.get(grid);
  if (known) tables.set(known);
  const words = new Int32Array(tables.buffer, tables.byteOffset, tables.length / 2);
  // Each entry is an earlier one, `rest`, plus one vertex.
  for (let vertex = 0; vertex < grid.narrow.count; vertex++) {
    const table = 256 * (vertex >> 3);
    const bit = 1 << (vertex & 7);
    for (let rest = table; rest < table + bit; rest++) {
      const from = rest * record;
      const to = (rest + bit) * record;
      words[to / 2 + PAID] = words[from / 2 + PAID] + prices.narrow[vertex];
      if (known) continue;
      for (let lane = 0; lane < lanes; lane++)
        tables[to + HEADER_LANES + lane] =
          tables[from + HEADER_LANES + lane] + weight[vertex * lanes + lane];
    }
  }
  if (!known) tablesByGrid.set(grid, tables.slice());
}

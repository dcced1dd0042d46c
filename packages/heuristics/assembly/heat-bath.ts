// SIMD twin of src/search/heat-bath-kernel.ts, which documents it. Sizes and offsets are in bytes.

export function drawFrom(quantiles: usize, draws: usize, bytes: usize): void {
  let state: u32 = 1;
  for (let at: usize = 0; at < bytes; at += 2) {
    state = (state * 2341) % 262_139;
    store<i16>(draws + at, load<i16>(quantiles + (state & 255) * 2));
  }
}

/** Fills both sides' weights from the row lists of a plain instance. Padding is never read. */
export function placeEdges(
  weight: usize,
  start: usize,
  neighbour: usize,
  rows: usize,
  columns: usize,
  edge: i32,
): void {
  const rowBytes = ((columns + 15) & ~15) * 2;
  const columnBytes = ((rows + 15) & ~15) * 2;
  const transposed = weight + rows * rowBytes;
  const absent = i16x8.splat(<i16>-edge);
  for (let at = weight, end = transposed + columns * columnBytes; at < end; at += 32) {
    v128.store(at, absent);
    v128.store(at, absent, 16);
  }
  for (let row: usize = 0; row < rows; row++) {
    const line = weight + row * rowBytes;
    const lane = transposed + row * 2;
    const end = neighbour + load<u32>(start + row * 4, 4) * 4;
    for (let at = neighbour + load<u32>(start + row * 4) * 4; at < end; at += 4) {
      const column = load<u32>(at) - rows;
      store<i16>(line + column * 2, edge);
      store<i16>(lane + column * columnBytes, edge);
    }
  }
}

export function scaleNoise(noise: usize, gumbel: usize, factor: i32, bytes: usize): void {
  const factors = i16x8.splat(<i16>factor);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(noise + at, i16x8.q15mulr_sat_s(v128.load(gumbel + at), factors));
  }
}

export function transfer(from: usize, to: usize, line: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 32) {
    const low = v128.load(line + at);
    const high = v128.load(line + at, 16);
    v128.store(from + at, i16x8.sub(v128.load(from + at), low));
    v128.store(from + at, i16x8.sub(v128.load(from + at, 16), high), 16);
    v128.store(to + at, i16x8.add(v128.load(to + at), low));
    v128.store(to + at, i16x8.add(v128.load(to + at, 16), high), 16);
  }
}

export function resample(
  gain: usize,
  stride: usize,
  blocks: i32,
  label: usize,
  first: usize,
  bytes: usize,
  weight: usize,
  otherFirst: usize,
  otherBytes: usize,
  noise: usize,
  offsets: usize,
  choice: usize,
  moved: usize,
  counters: usize,
): void {
  let seed = load<u32>(counters);
  for (let block = 0; block < blocks; block++) {
    seed = seed * 1664525 + 1013904223;
    store<u32>(offsets + block * 4, noise + (seed >>> 20) * 2);
  }
  store<u32>(counters, seed);

  const one = i16x8.splat(1);
  let movedEnd = moved;
  for (let at = first; at < first + bytes; at += 32) {
    const shift = at - first;
    let bestLow = v128.load(load<u32>(offsets) + shift);
    let bestHigh = v128.load(load<u32>(offsets) + shift, 16);
    let choiceLow = i16x8.splat(0);
    let choiceHigh = choiceLow;
    let index = choiceLow;
    let cell = gain + at;
    for (let offset = offsets + 4; offset < offsets + blocks * 4; offset += 4) {
      cell += stride;
      index = i16x8.add(index, one);
      const draw = load<u32>(offset) + shift;
      const low = i16x8.add_sat_s(v128.load(cell), v128.load(draw));
      const high = i16x8.add_sat_s(v128.load(cell, 16), v128.load(draw, 16));
      choiceLow = i16x8.max_s(choiceLow, v128.and(index, i16x8.gt_s(low, bestLow)));
      choiceHigh = i16x8.max_s(choiceHigh, v128.and(index, i16x8.gt_s(high, bestHigh)));
      bestLow = i16x8.max_s(bestLow, low);
      bestHigh = i16x8.max_s(bestHigh, high);
    }
    v128.store(choice + at, choiceLow);
    v128.store(choice + at, choiceHigh, 16);
    const sameLow = i16x8.eq(choiceLow, v128.load(label + at));
    const sameHigh = i16x8.eq(choiceHigh, v128.load(label + at, 16));
    let changed = ~i8x16.bitmask(i8x16.narrow_i16x8_s(sameLow, sameHigh)) & 0xffff;
    for (; changed !== 0; changed &= changed - 1) {
      store<u32>(movedEnd, at + ctz(changed) * 2);
      movedEnd += 4;
    }
  }

  let profit = 0;
  let moves = 0;
  const end = first + load<u32>(counters, 12) * 2;
  for (let next = moved; next < movedEnd; next += 4) {
    const at = load<u32>(next);
    if (at >= end) break;
    const to = load<i16>(choice + at);
    const fromLine = gain + load<i16>(label + at) * stride;
    const toLine = gain + to * stride;
    if (toLine !== gain) profit += load<i16>(toLine + at);
    if (fromLine !== gain) profit -= load<i16>(fromLine + at);
    store<i16>(label + at, to);
    moves++;
    const line = weight + ((at - first) >> 1) * otherBytes;
    transfer(fromLine + otherFirst, toLine + otherFirst, line, otherBytes);
  }
  store<i32>(counters, profit, 4);
  store<i32>(counters, moves, 8);
}

// SIMD twin of src/search/plain-bath.ts; src/search/heat-bath.ts documents both.
// Sizes and offsets are in bytes.

/** The first words of the memory, as src/search/create-bath.ts fills them. */
@unmanaged
class Header {
  rowMoves: i32;
  columnMoves: i32;
  bestProfit: i32;
  profit: i32;
  rows: u32;
  columns: u32;
  rowBytes: u32;
  columnBytes: u32;
  drawBytes: u32;
  label: u32;
  best: u32;
  choice: u32;
  moved: u32;
  gumbel: u32;
  noise: u32;
  weight: u32;
  gain: u32;
  offsets: u32;
}

/** Adds each vertex's weights to the gains of its block, which must be zero. */
export function settle(): void {
  const header = changetype<Header>(0);
  const stride = header.rowBytes + header.columnBytes;
  let line = header.weight;
  for (let v: u32 = 0; v < header.rows + header.columns; v++) {
    const isRow = v < header.rows;
    const lane = isRow ? v * 2 : header.rowBytes + (v - header.rows) * 2;
    const bytes = isRow ? header.columnBytes : header.rowBytes;
    const to =
      header.gain + load<i16>(header.label + lane) * stride + (isRow ? header.rowBytes : 0);
    for (let at: u32 = 0; at < bytes; at += 16) {
      v128.store(to + at, i16x8.add(v128.load(to + at), v128.load(line + at)));
    }
    line += bytes;
  }
}

export function sweep(count: i32, blocks: i32, factor: i32, firstSeed: u32): void {
  const header = changetype<Header>(0);
  const noise = header.noise;
  let seed = firstSeed;
  header.rowMoves = header.columnMoves = 0;
  scaleNoise(header, factor);
  for (let half = 0; half < 2 * count; half++) {
    for (let block = 0; block < blocks; block++) {
      seed = seed * 1664525 + 1013904223;
      store<u32>(header.offsets + block * 4, noise + (seed >>> 20) * 2);
    }
    const ofRows = (half & 1) === 0;
    move(header, ofRows, choose(header, ofRows, blocks));
    if (header.profit > header.bestProfit) keepBest(header);
  }
}

function scaleNoise(header: Header, factor: i32): void {
  const factors = i16x8.splat(<i16>factor);
  const noise = header.noise;
  for (let at: u32 = 0, from = header.gumbel, end = header.drawBytes; at < end; at += 16) {
    v128.store(noise + at, i16x8.q15mulr_sat_s(v128.load(from + at), factors));
  }
}

/** Draws a block for each vertex of a side, lists those that change, and returns the list's end. */
function choose(header: Header, ofRows: bool, blocks: i32): u32 {
  const stride = header.rowBytes + header.columnBytes;
  const first: u32 = ofRows ? 0 : header.rowBytes;
  const end = ofRows ? header.rowBytes : stride;
  const offsets = header.offsets;
  const offsetsEnd = offsets + blocks * 4;
  const one = i16x8.splat(1);
  let movedEnd = header.moved;
  for (let at = first; at < end; at += 32) {
    const shift = at - first;
    let bestLow = v128.load(load<u32>(offsets) + shift);
    let bestHigh = v128.load(load<u32>(offsets) + shift, 16);
    let choiceLow = i16x8.splat(0);
    let choiceHigh = choiceLow;
    let index = choiceLow;
    let cell = header.gain + at;
    for (let offset = offsets + 4; offset < offsetsEnd; offset += 4) {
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
    v128.store(header.choice + at, choiceLow);
    v128.store(header.choice + at, choiceHigh, 16);
    const sameLow = i16x8.eq(choiceLow, v128.load(header.label + at));
    const sameHigh = i16x8.eq(choiceHigh, v128.load(header.label + at, 16));
    let changed = ~i8x16.bitmask(i8x16.narrow_i16x8_s(sameLow, sameHigh)) & 0xffff;
    for (; changed !== 0; changed &= changed - 1) {
      store<u32>(movedEnd, at + ctz(changed) * 2);
      movedEnd += 4;
    }
  }
  return movedEnd;
}

function move(header: Header, ofRows: bool, movedEnd: u32): void {
  const gain = header.gain;
  const label = header.label;
  const choice = header.choice;
  const stride = header.rowBytes + header.columnBytes;
  const first: u32 = ofRows ? 0 : header.rowBytes;
  const end = first + 2 * (ofRows ? header.rows : header.columns);
  const otherFirst = header.rowBytes - first;
  const otherBytes = ofRows ? header.columnBytes : header.rowBytes;
  const weight = header.weight + (ofRows ? 0 : header.rows * header.columnBytes);
  let profit = 0;
  let moves = 0;
  for (let next = header.moved; next < movedEnd; next += 4) {
    const at = load<u32>(next);
    // The lanes that pad a side come last.
    if (at >= end) break;
    const block = load<i16>(choice + at);
    let from = gain + load<i16>(label + at) * stride;
    let to = gain + block * stride;
    if (to !== gain) profit += load<i16>(to + at);
    if (from !== gain) profit -= load<i16>(from + at);
    store<i16>(label + at, block);
    moves++;
    from += otherFirst;
    to += otherFirst;
    const line = weight + ((at - first) >> 1) * otherBytes;
    for (let lane: u32 = 0; lane < otherBytes; lane += 32) {
      const low = v128.load(line + lane);
      const high = v128.load(line + lane, 16);
      v128.store(from + lane, i16x8.sub(v128.load(from + lane), low));
      v128.store(from + lane, i16x8.sub(v128.load(from + lane, 16), high), 16);
      v128.store(to + lane, i16x8.add(v128.load(to + lane), low));
      v128.store(to + lane, i16x8.add(v128.load(to + lane, 16), high), 16);
    }
  }
  header.profit += profit;
  if (ofRows) header.rowMoves += moves;
  else header.columnMoves += moves;
}

function keepBest(header: Header): void {
  const one = i16x8.splat(1);
  const label = header.label;
  const best = header.best;
  for (let at: u32 = 0, end = header.rowBytes + header.columnBytes; at < end; at += 16) {
    v128.store(best + at, i16x8.sub(v128.load(label + at), one));
  }
  header.bestProfit = header.profit;
}

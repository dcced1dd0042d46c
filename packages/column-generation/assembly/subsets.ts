// SIMD twin of src/dense/subset-kernel.ts, which documents it. Lines are `bytes` long.

const HEADER: usize = 16;

function total(sums: v128): i32 {
  const half = i32x4.add(sums, v128.shuffle<i32>(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.add(half, v128.shuffle<i32>(half, half, 1, 0, 3, 2)), 0);
}

function positivePart(lanes: v128): v128 {
  return i32x4.extadd_pairwise_i16x8_s(i16x8.max_s(lanes, i16x8.splat(0)));
}

function shift(from: usize, to: usize, line: usize, at: usize): v128 {
  const lanes = i16x8.add(v128.load(from + at, HEADER), v128.load(line + at, HEADER));
  v128.store(to + at, lanes, HEADER);
  return positivePart(lanes);
}

export function expand(
  source: usize,
  count: i32,
  target: usize,
  step: usize,
  floor: i32,
  clashLow: i32,
  clashHigh: i32,
  most: i32,
  bytes: usize,
): i32 {
  const stride = HEADER + bytes;
  const header = v128.load(step);
  const clash = ((<u64>(<u32>clashHigh)) << 32) | <u64>(<u32>clashLow);
  let to = target;
  for (let from = source, end = source + count * stride; from < end; from += stride) {
    const merged = i32x4.add(v128.load(from), header);
    v128.store(to, merged);
    let sums = i32x4.add(shift(from, to, step, 0), shift(from, to, step, 16));
    // Straight code for the usual widths: a loop this short costs as much as its body.
    if (bytes >= 80) {
      sums = i32x4.add(sums, shift(from, to, step, 32));
      sums = i32x4.add(sums, i32x4.add(shift(from, to, step, 48), shift(from, to, step, 64)));
    }
    for (let at: usize = bytes >= 80 ? 80 : 32; at < bytes; at += 16) {
      sums = i32x4.add(sums, shift(from, to, step, at));
    }
    const value = total(sums) - i32x4.extract_lane(merged, 2);
    store<i32>(to, value, 12);
    const mask = load<u64>(from);
    const fits = <i32>((mask & clash) === 0) & <i32>(<i32>popcnt(mask) <= most);
    to += stride & -(<i32>(value > floor) & fits);
  }
  return <i32>((to - target) / stride);
}

export function flips(state: usize, lines: usize, count: i32, values: usize, bytes: usize): void {
  for (let vertex = 0; vertex < count; vertex++) {
    const line = lines + vertex * bytes;
    let sums = i32x4.splat(0);
    for (let at: usize = 0; at < bytes; at += 16) {
      sums = i32x4.add(sums, positivePart(i16x8.add(v128.load(state + at), v128.load(line + at))));
    }
    store<i32>(values + vertex * 4, total(sums));
  }
}

export function scan(
  masks: usize,
  count: i32,
  tables: usize,
  chunks: i32,
  state: usize,
  values: usize,
  bytes: usize,
): void {
  const stride = HEADER + bytes;
  const table = 256 * stride;
  for (let entry = 0; entry < count; entry++) {
    const mask = masks + entry * 8;
    const a = tables + load<u8>(mask) * stride;
    const b = tables + table + load<u8>(mask, 1) * stride;
    const c = tables + 2 * table + load<u8>(mask, 2) * stride;
    const d = tables + 3 * table + load<u8>(mask, 3) * stride;
    const e = tables + 4 * table + load<u8>(mask, 4) * stride;
    let paid =
      load<i32>(a, 8) + load<i32>(b, 8) + load<i32>(c, 8) + load<i32>(d, 8) + load<i32>(e, 8);
    for (let chunk = 5; chunk < chunks; chunk++) {
      paid += load<i32>(tables + chunk * table + load<u8>(mask + chunk) * stride, 8);
    }
    let sums = i32x4.splat(0);
    for (let at: usize = 0; at < bytes; at += 16) {
      const low = i16x8.add(v128.load(a + at, HEADER), v128.load(b + at, HEADER));
      const high = i16x8.add(v128.load(c + at, HEADER), v128.load(d + at, HEADER));
      let lanes = i16x8.add(
        i16x8.add(low, high),
        i16x8.add(v128.load(e + at, HEADER), v128.load(state + at)),
      );
      for (let chunk = 5; chunk < chunks; chunk++) {
        const line = tables + chunk * table + load<u8>(mask + chunk) * stride;
        lanes = i16x8.add(lanes, v128.load(line + at, HEADER));
      }
      sums = i32x4.add(sums, positivePart(lanes));
    }
    store<i32>(values + entry * 4, total(sums) - paid);
  }
}

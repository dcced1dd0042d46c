// SIMD twin of src/semidefinite/product-kernel.ts, which documents it. Positions count doubles.

export function addProduct(
  target: u32,
  targetStride: u32,
  left: u32,
  leftStride: u32,
  leftStep: u32,
  right: u32,
  rightStep: u32,
  rows: u32,
  depth: u32,
): void {
  const second = leftStride * 8;
  const third = 2 * second;
  const fourth = 3 * second;
  const leftBytes = leftStep * 8;
  const rightBytes = rightStep * 8;
  const end = right * 8 + depth * rightBytes;
  for (let row: u32 = 0; row < rows; row += 4) {
    let low0 = f64x2.splat(0);
    let low1 = low0;
    let low2 = low0;
    let low3 = low0;
    let high0 = low0;
    let high1 = low0;
    let high2 = low0;
    let high3 = low0;
    let from = (left + row * leftStride) * 8;
    for (let at = right * 8; at < end; at += rightBytes) {
      const low = v128.load(at);
      const high = v128.load(at, 16);
      let factor = v128.load64_splat(from);
      low0 = f64x2.add(low0, f64x2.mul(factor, low));
      high0 = f64x2.add(high0, f64x2.mul(factor, high));
      factor = v128.load64_splat(from + second);
      low1 = f64x2.add(low1, f64x2.mul(factor, low));
      high1 = f64x2.add(high1, f64x2.mul(factor, high));
      factor = v128.load64_splat(from + third);
      low2 = f64x2.add(low2, f64x2.mul(factor, low));
      high2 = f64x2.add(high2, f64x2.mul(factor, high));
      factor = v128.load64_splat(from + fourth);
      low3 = f64x2.add(low3, f64x2.mul(factor, low));
      high3 = f64x2.add(high3, f64x2.mul(factor, high));
      from += leftBytes;
    }
    const to = (target + row * targetStride) * 8;
    addTo(to, low0, high0);
    addTo(to + targetStride * 8, low1, high1);
    addTo(to + targetStride * 16, low2, high2);
    addTo(to + targetStride * 24, low3, high3);
  }
}

export function stepStrip(
  lines: u32,
  pulls: u32,
  weights: u32,
  stride: u32,
  floorsPerWeight: u32,
  curvatures: u32,
  count: u32,
  step: f64,
): void {
  const steps = f64x2.splat(step);
  for (let k: u32 = 0; k < count; k++) {
    const line = (lines + k * stride) * 8;
    const pull = (pulls + k * stride) * 8;
    const weight = (weights + k * stride) * 8;
    const perWeight = v128.load64_splat((floorsPerWeight + k) * 8);
    const low = stepPair(line, pull, weight, perWeight, steps);
    const both = f64x2.add(low, stepPair(line + 16, pull + 16, weight + 16, perWeight, steps));
    const curvature = (curvatures + k) * 8;
    const sum = f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1);
    store<f64>(curvature, load<f64>(curvature) + sum);
  }
}

/** Returns the entries, as they were, times their pulls. */
function stepPair(line: u32, pull: u32, weight: u32, perWeight: v128, steps: v128): v128 {
  const values = v128.load(line);
  const pulled = v128.load(pull);
  const floors = f64x2.mul(v128.load(weight), perWeight);
  // The quicker pmax would drop a NaN, and with it the sign that the certificate is void.
  v128.store(line, f64x2.max(floors, f64x2.sub(values, f64x2.mul(steps, pulled))));
  return f64x2.mul(values, pulled);
}

function addTo(at: u32, low: v128, high: v128): void {
  v128.store(at, f64x2.add(v128.load(at), low));
  v128.store(at, f64x2.add(v128.load(at, 16), high), 16);
}

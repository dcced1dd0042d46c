/**
 * A 0/1 matrix from CP-Lib's form: a number of vertices, then the upper triangle of their weights.
 * The rows come first, and two vertices of one side weigh 0.
 */
export function fromCliqueWeights(bytes: Buffer): Buffer {
  const [vertices, ...weights] = bytes.toString().trim().split(/\s+/).map(Number);
  const rows = 1 + weights.findIndex((weight) => weight !== 0);
  const lines: string[] = [];
  for (let row = 0, end = 0; row < rows; row++) {
    end += vertices - 1 - row;
    const toColumns = weights.slice(end - (vertices - rows), end);
    lines.push(`${toColumns.map((weight) => Number(weight > 0)).join(" ")}\n`);
  }
  return Buffer.from(lines.join(""));
}

import { createRandom } from "@bicluster/core";
import { expect, test } from "vitest";
import { partitionsOf } from "#test/oracle";
import { Hypermetrics } from "./hypermetrics.js";

const ROWS = 7;
const WIDTH = 8;

/** What one column's multipliers come to, at a point that is far from any partition. */
function multipliersAt(seed) {
  const random = createRandom(seed);
  const x = new Float64Array(WIDTH * WIDTH);
  for (let row = 0; row < ROWS; row++) {
    x[row * WIDTH + row] = 1;
    for (let other = 0; other < row; other++)
      x[row * WIDTH + other] = x[other * WIDTH + row] = random.float();
  }
  const draw = (low) =>
    Float64Array.from({ length: WIDTH }, (_, row) => (row < ROWS ? low + random.float() : 0));
  const hypermetrics = new Hypermetrics({ rows: ROWS, columns: 1, width: WIDTH, x });
  const y = draw(0);
  const shifts = new Float64Array(WIDTH);
  for (let visit = 0; visit < 30; visit++) {
    hypermetrics.beginRound(0.1);
    hypermetrics.visit({ column: 0, root: 1, line: draw(-0.5), y: y.slice() }, shifts.fill(0));
  }
  const gram = new Float64Array(WIDTH * WIDTH);
  hypermetrics.addTo(gram);
  hypermetrics.release();
  return { shifts, gram, constant: hypermetrics.constant };
}

test("what leaves a column's weights is made up for in every partition, in some with none to spare", () => {
  let used = 0;
  let tight = 0;
  for (let seed = 1; seed <= 120; seed++) {
    const { shifts, gram, constant } = multipliersAt(seed);
    let least = Infinity;
    for (const blocks of partitionsOf(ROWS)) {
      let given = constant;
      const taken = blocks.map(() => 0);
      blocks.forEach((block, row) => {
        taken[block] -= shifts[row];
        given += gram[row * WIDTH + row];
        for (let other = 0; other < row; other++)
          if (blocks[other] === block) given += 2 * gram[row * WIDTH + other];
      });
      least = Math.min(least, given - Math.max(0, ...taken));
    }
    expect(least).toBeGreaterThan(-1e-9);
    if (shifts.every((shift) => shift === 0)) continue;
    used++;
    if (least < 1e-9) tight++;
  }
  expect(used).toBeGreaterThan(20);
  expect(tight).toBeGreaterThan(0);
});

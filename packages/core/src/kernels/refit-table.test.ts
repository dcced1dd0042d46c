import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { weightTables } from "#test/arbitraries";
import { plainCost, transpose } from "#test/oracle";
import { buildInstance, fromWeights } from "../index.js";
import { RefitTable } from "../kernels.js";

afterEach(() => vi.unstubAllGlobals());

/** What the columns save when each joins its best block of rows. */
function profit(table: number[][], labels: number[]) {
  const gains = (column: number[]) =>
    labels.map((block) => column.reduce((sum, w, row) => sum + (labels[row] === block ? w : 0), 0));
  const best = (column: number[]) =>
    Math.max(0, ...gains(column).filter((_, row) => labels[row] >= 0));
  return transpose(table).reduce((sum, column) => sum + best(column), 0);
}

const wideTables = weightTables(5, 40).filter((table) => table.length <= table[0].length);
const draws = fc.array(fc.nat(4), { minLength: 5, maxLength: 5 });

describe.each([
  { path: "SIMD", webAssembly: WebAssembly },
  { path: "plain", webAssembly: undefined },
])("the refit table's $path path", ({ webAssembly }) => {
  it("prices each block for a row together with the columns' reply", () => {
    vi.stubGlobal("WebAssembly", webAssembly);
    const property = fc.property(wideTables, draws, (table, drawn) => {
      const blocks = table.length;
      const labels = table.map((_, row) => drawn[row] % blocks);
      const refit = new RefitTable(fromWeights(table), "exact");
      for (const [row, block] of labels.entries()) refit.add(row, block);
      const allAlone = plainCost(table, new Array(45).fill(-1));
      const partition = refit.partition(Int32Array.from(labels), blocks);
      expect(allAlone - plainCost(table, partition)).toBeCloseTo(profit(table, labels), 8);

      refit.remove(0, labels[0]);
      const changes = refit.evaluate(0, blocks);
      for (let block = 0; block < blocks; block++) {
        const change = profit(table, labels.with(0, block)) - profit(table, labels.with(0, -1));
        expect(changes[block] * refit.unit).toBeCloseTo(change, 8);
      }
      refit.release();
    });
    fc.assert(property);
  });

  it.each(["exact", "rounded"] as const)("prices real and zero sizes (%s)", (arithmetic) => {
    vi.stubGlobal("WebAssembly", webAssembly);
    const sizes = fc.array(fc.constantFrom(0, 1, 2, 3, 0.37, 11.5), {
      minLength: 45,
      maxLength: 45,
    });
    const property = fc.property(wideTables, sizes, fc.boolean(), (drawn, size, whole) => {
      const [rows, columns] = [drawn.length, drawn[0].length];
      const real = Float64Array.from(size.slice(0, rows + columns), (s) =>
        whole ? Math.ceil(s) : s,
      );
      const table = drawn.map((line, row) =>
        line.map((w, column) => (w > 0 ? w : -real[row] * real[rows + column])),
      );
      const instance = buildInstance({ rows, columns, size: real as never }, (add) => {
        for (const [row, line] of table.entries())
          line.forEach((w, column) => void add(row, column, w));
      });
      const refit = new RefitTable(instance, arithmetic);
      const labels = table.map((_, row) => row % 2);
      for (let row = 1; row < rows; row++) refit.add(row, labels[row]);
      const change = profit(table, labels) - profit(table, labels.with(0, -1));
      const range = table.flat().reduce((sum, w) => sum + Math.abs(w), 1);
      const error = Math.abs(refit.evaluate(0, Math.min(2, rows))[0] * refit.unit - change);
      expect(error).toBeLessThan(range * (arithmetic === "exact" ? 1e-12 : 1e-3));
      refit.release();
    });
    fc.assert(property);
  });

  it("lets a heavy weight blur no column but its own", () => {
    vi.stubGlobal("WebAssembly", webAssembly);
    const table = [
      [-1e6, 1, 1, 1],
      [1, 1, -1, 1],
    ];
    const refit = new RefitTable(fromWeights(table), "rounded");
    expect(refit.evaluate(0, 1)[0] * refit.unit).toBeCloseTo(3, 2);
    refit.release();
  });

  it("does not overflow on the unlisted pair of two large vertices", () => {
    vi.stubGlobal("WebAssembly", webAssembly);
    const shape = { rows: 1, columns: 2, size: Int32Array.of(200, 200, 1) };
    const refit = new RefitTable(
      buildInstance(shape, (add) => add(0, 1, 1)),
      "exact",
    );
    expect(refit.evaluate(0, 1)[0] * refit.unit).toBe(1);
    refit.release();
  });

  it("counts a column that stands for more twins than a lane holds", () => {
    vi.stubGlobal("WebAssembly", webAssembly);
    const shape = { rows: 1, columns: 2, size: Int32Array.of(1, 100_000, 1) };
    const refit = new RefitTable(
      buildInstance(shape, (add) => add(0, 0, 100_000)),
      "exact",
    );
    expect(refit.evaluate(0, 1)[0] * refit.unit).toBe(100_000);
    refit.release();
  });
});

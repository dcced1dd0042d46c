import { buildInstance, toBiclusters } from "@bicluster/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { tablesWithLabels } from "#test/arbitraries";
import { arrange } from "./arrangement.js";
import { countBins } from "./bins.js";
import { stateAt } from "./pair-state.js";
import { firstEdits } from "./report/first-edits.js";

const cases = fc
  .tuple(tablesWithLabels(12, 14), fc.constantFrom(0, 1, 2))
  .map(([{ weights, labels }, absentCost]) => {
    const [rows, columns] = [weights.length, weights[0].length];
    const instance = buildInstance({ rows, columns, absentCost }, (add) => {
      for (const [row, line] of weights.entries()) {
        for (const [column, weight] of line.entries()) add(row, column, weight);
      }
    });
    const arrangement = arrange(instance, toBiclusters(instance, labels));
    const plainState = (y, x) => {
      const [u, v] = [arrangement.order[y], arrangement.order[rows + x]];
      const weight = weights[u][v - rows];
      if (weight === 0) return "free";
      if (labels[u] >= 0 && labels[u] === labels[v]) return weight > 0 ? "edge" : "added";
      return weight > 0 ? "removed" : "absent";
    };
    return { rows, columns, arrangement, plainState };
  });

it("counts any viewport's bins as a walk over its cells does", () => {
  fc.assert(
    fc.property(cases, fc.gen(), ({ rows, columns, arrangement, plainState }, draw) => {
      const [down, across] = [rows, columns].map((count) => {
        const first = draw(fc.nat, count - 1);
        const length = draw(fc.integer, { min: 1, max: count - first });
        const bins = draw(fc.integer, { min: 1, max: length });
        const binOf = (place) => Math.floor(((place - first) * bins) / length);
        return { first, end: first + length, bins, binOf };
      });
      const states = ["area", "edge", "added", "removed", "free", "absent"];
      const { absent, ...expected } = Object.fromEntries(
        states.map((state) => [state, new Float64Array(down.bins * across.bins)]),
      );
      for (let y = down.first; y < down.end; y++) {
        for (let x = across.first; x < across.end; x++) {
          const bin = down.binOf(y) * across.bins + across.binOf(x);
          expected.area[bin]++;
          (expected[plainState(y, x)] ?? absent)[bin]++;
          expect(stateAt(arrangement, y, x)).toBe(plainState(y, x));
        }
      }
      const viewport = { rows: down, columns: across };
      expect(countBins(arrangement, viewport, across.bins, down.bins)).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});

it("boxes exactly the pairs inside biclusters, and lists every edit", () => {
  fc.assert(
    fc.property(cases, ({ rows, columns, arrangement, plainState }) => {
      const { boxes, order, partition } = arrangement;
      const holds = ({ first, end }, place) => first <= place && place < end;
      const edits = { added: [], removed: [] };
      for (let y = 0; y < rows; y++) {
        for (let x = 0; x < columns; x++) {
          const [u, v] = [order[y], order[rows + x]];
          const box = boxes.find((each) => holds(each.rows, y) && holds(each.columns, x));
          expect(box?.index ?? -1).toBe(partition[u] === partition[v] ? partition[u] : -1);
          edits[plainState(y, x)]?.push([u, v]);
        }
      }
      for (const kind of ["added", "removed"] as const) {
        expect(firstEdits(arrangement, kind, Infinity).sort()).toEqual(edits[kind].sort());
        expect(firstEdits(arrangement, kind, 2)).toHaveLength(Math.min(2, edits[kind].length));
      }
    }),
  );
});

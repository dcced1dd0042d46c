import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { tablesWithLabels } from "#test/arbitraries";
import { plainCost } from "#test/oracle";
import {
  createResult,
  fromEdges,
  fromMatrix,
  fromWeights,
  Monitor,
  type Progress,
  precisionOf,
  toDataset,
} from "./index.js";

const path = fromMatrix([
  [1, 1],
  [0, 1],
]);
const together = Int32Array.of(0, 0, 0, 0);

describe("precision", () => {
  it.each([
    [[4, -6, -1], 1],
    [[0.25, -1.5], 0.25],
    [[0.1 + 0.2, 1], 0.1],
    [[Math.PI, 1], 0],
    [[1e-9, 1], 0],
  ])("finds that %j has the step %f", (weights, step) => {
    expect(precisionOf(fromWeights([weights])).step).toBe(step);
  });

  it("rounds a bound up, but not on the strength of rounding error", () => {
    expect([6.01, 7, 7 + 1e-9, -3].map(precisionOf(path).tighten)).toEqual([7, 7, 7, 0]);
  });

  it("never tightens past a cost that can be reached", () => {
    const property = fc.property(tablesWithLabels(), ({ weights, labels }) => {
      const { tighten, proves } = precisionOf(fromWeights(weights));
      const cost = plainCost(weights, labels);
      expect(tighten(cost * (1 + 1e-13))).toBeCloseTo(cost, 9);
      expect(proves(tighten(cost), cost)).toBe(true);
      expect(proves(tighten(cost), cost + 1)).toBe(false);
    });
    fc.assert(property);
  });
});

describe("a monitor", () => {
  it("keeps a copy of the best offer, and reports each change", () => {
    const events: Progress[] = [];
    const monitor = new Monitor(path, { onProgress: (event) => events.push(event) });
    const offered = together.slice();
    expect([monitor.offer(offered), monitor.offer(offered)]).toEqual([true, false]);
    offered.fill(-1);
    expect(events).toMatchObject([{ cost: 1, lowerBound: 0, partition: together }]);
    expect(monitor.finish()).toMatchObject({ cost: 1, partition: together, stoppedBy: "done" });
  });

  it("stops with a proof only when bound and cost meet", () => {
    const monitor = new Monitor(path);
    for (const bound of [0.4, 0, Number.NaN]) monitor.raiseBound(bound);
    expect(monitor).toMatchObject({ cost: 3, lowerBound: 1, stoppedBy: undefined });
    expect([2, 2.1].map((bound) => monitor.prunes(bound))).toEqual([false, true]);
    monitor.offer(together);
    expect(monitor.finish()).toMatchObject({ cost: 1, lowerBound: 1, stoppedBy: "proof" });
  });
});

describe("a result", () => {
  const outcome = {
    partition: together,
    lowerBound: 0,
    method: "test",
    seed: 1,
    stoppedBy: "time",
    seconds: 0,
  } as const;

  it("recounts everything, and survives JSON", () => {
    const result = createResult(toDataset(path), outcome);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(result).toMatchObject({
      status: "feasible",
      cost: 1,
      added: 1,
      removed: 0,
      gap: 1,
      efficacy: 0.75,
      rowLabels: ["1", "2"],
      biclusters: [{ rows: [0, 1], columns: [0, 1] }],
      stoppedBy: "time",
    });
  });

  it.each([
    [{ lowerBound: 1 }, "optimal"],
    [{ lowerBound: 1, efficacyBound: 0.8 }, "feasible"],
    [{ efficacyBound: 0.75 }, "optimal"],
  ])("takes its status from the bound on its objective: %j", (bounds, status) => {
    expect(createResult(toDataset(path), { ...outcome, ...bounds }).status).toBe(status);
  });

  it("has gap 0 and efficacy 1 without an edge", () => {
    const partition = Int32Array.of(-1, -1);
    const result = createResult(toDataset(fromEdges(1, 1, [])), { ...outcome, partition });
    expect(result).toMatchObject({ status: "optimal", gap: 0, efficacy: 1 });
  });
});

describe("rounding", () => {
  const conflict = (weights) => fromWeights([weights.slice(0, 2), weights.slice(2)]);
  const settled = (instance, settle) => {
    const monitor = new Monitor(instance);
    monitor.offer(together);
    settle(monitor);
    return monitor.finish();
  };

  it.each([
    [[1e10 + 2, 1e10 + 4], 2],
    [[2 ** 70, 3 * 2 ** 71], 2 ** 70],
    [[5000.000002, 9e9], 2e-6],
  ])("finds that the large weights %j have the step %f", (weights, step) => {
    expect(precisionOf(fromWeights([weights])).step).toBe(step);
  });

  it("takes a margin from a bound where the weights share no step", () => {
    const { tighten } = precisionOf(conflict([Math.PI, Math.E, 1, -1]));
    expect(tighten(0.5)).toBeLessThan(0.5);
    expect(tighten(0.5)).toBeCloseTo(0.5, 10);
  });

  it("withholds the proof of a complete search whose sums were rounded", () => {
    const blurred = settled(conflict([1e17, 1e17, 3, -1e17]), (monitor) => monitor.proveOptimal());
    expect(blurred).toMatchObject({ stoppedBy: "done", exhausted: true });
    expect(blurred.lowerBound).toBeLessThan(blurred.cost);
    const exact = settled(conflict([1e14, 1e14, 1e14 + 1, -1e14]), (monitor) =>
      monitor.proveOptimal(),
    );
    expect(exact).toMatchObject({ stoppedBy: "proof", lowerBound: 1e14 });
  });

  it("prunes a tie that it cannot resolve, and then proves nothing", () => {
    const solution = settled(conflict([1e14, 1e14, 1e14 + 1, -1e14]), (monitor) => {
      expect(monitor.prunes(1e14)).toBe(true);
      monitor.proveOptimal();
    });
    expect(solution).toMatchObject({ stoppedBy: "done", exhausted: true });
  });

  it("tells near ties apart where the weights share no step", () => {
    const { proves } = precisionOf(conflict([Math.PI, Math.PI + 1e-10, Math.PI, -Math.PI]));
    expect([1e-10, 1e-11].map((gap) => proves(Math.PI - gap, Math.PI))).toEqual([false, true]);
  });
});

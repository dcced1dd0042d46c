import { readFileSync } from "node:fs";
import { createRandom, toPartition } from "@bicluster/core";
import { readDataset } from "@bicluster/io";
import { describe, expect, it } from "vitest";
import { optimum, plainCost } from "#test/oracle";
import { dataPath, hasData, referenceRows } from "#test/shared-data";
import { lacksBrowser, useDemo } from "./demo-page.js";

/** Names that occur in each back end's own code, and nowhere else. */
const fingerprints = { highs: "_Highs_run", glpk: "_glp_simplex" };

function randomTable(rows: number, columns: number) {
  const random = createRandom(7);
  const weights = Array.from({ length: rows }, () =>
    Array.from({ length: columns }, () => (random.float() < 0.5 ? 1 : -1)),
  );
  const csv = weights.map((line) => line.map((weight) => Number(weight > 0)).join(",")).join("\n");
  return { weights, csv };
}

function costOf(weights: number[][], { biclusters }) {
  const shape = { rows: weights.length, columns: weights[0].length };
  return plainCost(weights, toPartition(shape, biclusters));
}

describe.skipIf(lacksBrowser)("solving in the page", () => {
  const open = useDemo();
  const small = randomTable(6, 8);

  it("opens with an example proven optimal, and proves others", async () => {
    const demo = await open();
    expect(await demo.text("headline")).toMatch(/biclusters, proven optimal$/);
    const headlines = {
      "Food web": "4 biclusters, proven optimal",
      "Machine shop": "4 cells, proven optimal",
      Bookshop: "3 biclusters, proven optimal",
      Multicast: "3 biclusters, proven optimal",
    };
    for (const [example, headline] of Object.entries(headlines)) {
      await demo.press(example);
      expect(await demo.settled()).toBe(headline);
    }
    expect(await demo.text("conditions")).toContain("at most 3 biclusters");
    expect(demo.fetchedCode().includes(fingerprints.glpk)).toBe(false);
  });

  it("solves an uploaded file, and its downloads agree with the oracle", async () => {
    const demo = await open();
    await demo.upload("table.csv", small.csv);
    const result = await demo.result();
    expect(result).toMatchObject({ status: "optimal", cost: optimum(small.weights) });
    expect(costOf(small.weights, result)).toBe(result.cost);
    const { summary } = await readDataset(Buffer.from(small.csv), { name: "table.csv" });
    expect(await demo.text("summary")).toBe(summary);
    const lines = async (label) => (await demo.download(label)).trim().split("\n").length - 1;
    expect(await lines("Members CSV")).toBe(6 + 8);
    expect(await lines("Edits CSV")).toBe(result.cost);
    for (const label of ["SVG picture", "HTML report"]) {
      expect(await demo.download(label)).toContain(`Cost ${result.cost}:`);
    }
  });

  it.each([
    ["highs", "glpk"],
    ["glpk", "highs"],
  ])("proves an optimum with %s, and never fetches %s", async (backend, other) => {
    const demo = await open();
    await demo.choose({ backend, method: "constructive" });
    await demo.upload("table.csv", small.csv);
    // Two methods take their bounds from LP solves, and the third from the back end's own tree.
    for (const method of ["branch-and-price", "branch-and-cut", "p4"]) {
      await demo.choose({ method });
      await demo.press("Solve");
      const cost = optimum(small.weights);
      expect(await demo.result()).toMatchObject({ method, status: "optimal", cost });
    }
    expect(demo.fetchedCode().includes(fingerprints[backend])).toBe(true);
    expect(demo.fetchedCode().includes(fingerprints[other])).toBe(false);
  });

  it("stops inside an LP solve, keeps the best so far, and solves again", async () => {
    const hard = randomTable(14, 24);
    const demo = await open();
    await demo.choose({ method: "p4" });
    await demo.upload("hard.csv", hard.csv);
    // A second in, the model is built, and the back end holds the worker for hours.
    await demo.page.getByText(/^[1-9]\d* biclusters? after [2-9]\.\d s/).waitFor();
    const shown = await demo.text("value");
    const worker = demo.page.workers().findLast((each) => each.url().includes("web-worker"));
    await Promise.all([worker.waitForEvent("close"), demo.press("Stop")]);
    const result = await demo.result();
    expect(result).toMatchObject({ status: "feasible", stoppedBy: "cancelled", method: "p4" });
    expect(costOf(hard.weights, result)).toBe(result.cost);
    expect(result.cost).toBeLessThanOrEqual(Number(shown.match(/\d+/)[0]));
    expect(result.cost).toBeLessThan(result.instance.edges);

    await demo.choose({ method: "search", timeLimit: "0.1", seed: "5" });
    await demo.press("Solve");
    expect(await demo.result()).toMatchObject({ stoppedBy: "time", seed: 5 });
  });

  it("maximises efficacy when asked to", async () => {
    const demo = await open();
    await demo.press("Bookshop");
    await demo.settled();
    await demo.choose({ objective: "efficacy" });
    expect(await demo.result()).toMatchObject({ objective: "efficacy", status: "optimal" });
    expect(await demo.text("value")).toMatch(/^Grouping efficacy/);
    expect(await demo.page.locator("#chart").textContent()).toMatch(/Efficacy [\d.]+%/);
  });

  it.skipIf(!hasData)("solves GDS589 off the page's thread", async () => {
    const reference = referenceRows().find(({ options }) => options.includes("q75 --missing"));
    const demo = await open();
    await demo.choose({ method: "search", timeLimit: "600" });
    await demo.upload("GDS589.soft.gz", readFileSync(dataPath("geo/GDS589.soft.gz")));
    await demo.page.getByText("“Measurements” is suggested").waitFor();
    await demo.page.locator("#summary").getByText("GDS589").waitFor();
    await demo.choose({ preset: "", threshold: "q75", missing: "absent" });
    await demo.page.getByText(/non-edges.*q75/).waitFor();
    const cost = async () =>
      Number(/^Cost ([\d,]+):/.exec(await demo.text("value"))?.[1].replaceAll(",", ""));
    await expect.poll(cost, { timeout: 90_000 }).toBeLessThanOrEqual(Number(reference.best));
    // The run goes on while the page zooms, searches and names a cell.
    await demo.page.getByLabel("Find a row").fill("AB000280_at");
    await demo.page.keyboard.press("Enter");
    await demo.page.locator("#overlay").getByText("Slc15a4").waitFor();
    await demo.page.locator("#matrix").hover();
    expect(await demo.text("tip")).toMatch(/Column .* \(GSM\d+\)/);
    expect(await demo.text("headline")).toBe("Solving…");
    await demo.press("Stop");
    const result = await demo.result();
    expect(result.instance.edges).toBe(Number(reference.edges));
    expect(result.cost).toBeLessThanOrEqual(Number(reference.best));
    expect(Buffer.byteLength(await demo.download("HTML report"))).toBeLessThan(2e6);
  });
});

import { readFileSync } from "node:fs";
import { toPartition } from "@bicluster/core";
import { describe, expect, it } from "vitest";
import { plainModularity } from "#test/oracle";
import { eventually, lacksBrowser, useDemo } from "./demo-page.js";

const example = (name: string) =>
  readFileSync(new URL(`../../../examples/data/${name}`, import.meta.url), "utf8");

describe.skipIf(lacksBrowser)("the question", () => {
  const open = useDemo();

  it("begins with the kind that suits the file, and advises when another says little", async () => {
    const demo = await open();
    const { page } = demo;
    const kind = page.getByLabel("Kind of data");
    expect(await kind.inputValue()).toBe("expression");
    for (const label of ["Method", "Back end", "Seed"]) {
      expect(await page.locator("#question").getByLabel(label).isVisible()).toBe(false);
    }
    expect(await page.locator("#legend").textContent()).toContain("log2");
    expect(await page.locator("#advice").isVisible()).toBe(false);

    await kind.selectOption("");
    expect(await demo.settled()).toMatch(/^1 bicluster/);
    expect(await demo.text("advice")).toMatch(/^This answer says little(?!.*--)/s);
    await demo.press("Treat it as measurements");
    expect(await demo.result()).toMatchObject({ preset: "expression", biclusters: { length: 4 } });
    expect(await page.locator("#advice").isVisible()).toBe(false);

    await demo.choose({ maxBiclusters: "2" });
    expect((await demo.result()).biclusters).toHaveLength(2);
    await page.locator("#colours").getByText("Edges").click();
    await eventually(() => page.locator("#legend").textContent()).toContain("Removed edge");

    await demo.upload("web.csv", example("meadow.csv"));
    await demo.settled();
    expect(await kind.inputValue()).toBe("network");
    expect(await demo.text("suggestion")).toMatch(/^“Network” is suggested, because /);
    expect(await page.getByLabel("Number of groups").inputValue()).toBe("");
  });

  it("gives a network its Q at any resolution, its roles and a test against chance", async () => {
    const demo = await open();
    const lines = example("meadow.csv").trim().split("\n").slice(1);
    const counts = lines.map((line) => line.split(",").slice(1).map(Number));
    const links = counts.map((line) => line.map(Math.sign));
    await demo.press("Food web");
    await demo.settled();
    await demo.choose({ method: "search", resolution: "2" });
    const { modularity, biclusters } = await demo.result();
    const partition = toPartition({ rows: links.length, columns: links[0].length }, biclusters);
    expect(modularity).toBeCloseTo(plainModularity(links, partition, 2), 9);
    expect(await demo.text("value")).toContain(`Q = ${modularity.toFixed(4)} at resolution 2`);
    expect(await demo.page.locator("#legend").textContent()).not.toMatch(/Removed|Added/);

    await demo.press("Weigh links by value");
    const weighted = await demo.result();
    const groups = toPartition(weighted.instance, weighted.biclusters);
    expect(weighted.modularity).toBeCloseTo(plainModularity(counts, groups, 2), 9);

    await demo.choose({ resolution: "", timeLimit: "0.02", significance: "20" });
    expect((await demo.result()).significance).toMatchObject({ shuffles: 20 });
    expect(await demo.text("conditions")).toMatch(/^More structure than chance/);
    const details = (await demo.download("Details CSV")).trim().split("\n");
    expect(details[0]).toContain("participation");
    expect(details).toHaveLength(1 + 17 + 22);
  });

  it("keeps rules in the planner's words, and names its own fields when they clash", async () => {
    const demo = await open();
    const { page } = demo;
    await demo.press("Machine shop");
    await demo.settled();
    expect(await demo.text("list")).toMatch(/Cell 1\s+4 machines.*Bottleneck machines/s);
    await demo.choose({ together: "Lathe, Broach", apart: "Laser cutter, Press brake" });
    await page.getByLabel("Most machines").fill("5");
    await demo.press("Solve");
    const { biclusters, rowLabels, rules } = await demo.result();
    const cellOf = (name) =>
      biclusters.findIndex(({ rows }) => rows.includes(rowLabels.indexOf(name)));
    expect(rules).toMatchObject({ maxRows: 5, minRows: 2, assignAll: true });
    expect(cellOf("Lathe")).toBe(cellOf("Broach"));
    expect(cellOf("Laser cutter")).not.toBe(cellOf("Press brake"));

    await demo.choose({ maxBiclusters: "2" });
    expect(await demo.settled()).toBe("This could not be solved");
    expect(await demo.text("problem")).toMatch(/^The rules cannot be met/);
    await demo.choose({ maxBiclusters: "", together: "Lath, Broach" });
    await demo.settled();
    expect(await demo.text("problem")).toContain('"Lathe"');
    await demo.choose({ together: "", apart: "", topRows: "9" });
    await demo.settled();
    expect(await demo.text("problem")).toMatch(
      /^“Place everything: Yes” .* “Most variable rows” .* “Most variable rows: 14”\.$/,
    );
  });
});

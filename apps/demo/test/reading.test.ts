import { describe, expect, it } from "vitest";
import { workbook } from "../../../packages/io/test/helpers.js";
import { lacksBrowser, useDemo } from "./demo-page.js";

describe.skipIf(lacksBrowser)("reading in the page", () => {
  const open = useDemo();

  it("previews the table, and offers each choice only where it applies", async () => {
    const demo = await open();
    const { page } = demo;
    const preview = async () => {
      await demo.settled();
      const lines = await page.locator("#preview tr").allInnerTexts();
      return lines.map((line) => line.trim().split("\t").join(" "));
    };
    const offered = () =>
      page
        .locator("#reading > label:visible > select")
        .evaluateAll((lists) => lists.map((list) => list.getAttribute("name")));
    expect((await preview())[1]).toMatch(/^tissue /);
    expect(await page.locator("#legend").textContent()).toContain("liver");
    expect(await demo.text("list")).toContain("5 of 5 are liver");
    expect(await offered()).toEqual([]);

    await demo.upload(
      "sales.csv",
      "order,customer,item,units\no1,Ann,tea,2\no2,Ann,tea,3\no2,Ann,jam,1\no3,Bo,jam,4\n",
    );
    await demo.settled();
    await demo.choose({ rowsFrom: "2", columnsFrom: "3", valuesFrom: "4" });
    expect(await preview()).toEqual(["tea jam", "Ann 3 1", "Bo · 4"]);
    expect(await offered()).toEqual(["rowsFrom", "columnsFrom", "valuesFrom", "repeats"]);
    await demo.choose({ repeats: "sum", dropRows: "Bo" });
    expect(await preview()).toEqual(["tea jam", "Ann 5 1"]);
    expect((await demo.result()).reading).toMatchObject({ repeats: "sum", dropRows: ["Bo"] });

    const sheet = (name) => [
      ["", "x", "y"],
      [name, 1, 0],
      ["other", 0, 1],
    ];
    await demo.upload("a.xlsx", workbook({ no: sheet("first"), 2024: sheet("second") }));
    await demo.settled();
    for (const [name, line] of [
      ["2024", "second 1 0"],
      ["no", "first 1 0"],
    ]) {
      await demo.choose({ sheet: name });
      expect((await preview())[1]).toBe(line);
    }

    const files = {
      "barcodes.tsv": "AAC-1\nTTG-1\n",
      "matrix.mtx": "%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 1 5\n2 2 7\n",
      "features.tsv": "E1\tALB\tGene Expression\nE2\tMBP\tGene Expression\n",
    };
    await page.locator("#file").setInputFiles(
      Object.entries(files).map(([name, text]) => ({
        name,
        mimeType: "text/plain",
        buffer: Buffer.from(text),
      })),
    );
    expect((await preview()).join("\n")).toMatch(/AAC-1 TTG-1\nE1 ALB .*5 ·\n/);
  });
});

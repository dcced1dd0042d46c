import { readdirSync, readFileSync } from "node:fs";
import { findings } from "@bicluster/insight";
import { readTable } from "@bicluster/io";
import { presetFor } from "@bicluster/weights";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "#test/shared-data";
import { analyse } from "./analyse.js";

const tableOf = async (name) => (await readTable(readFileSync(dataPath(name)), { name })).table;
const filesIn = (folder) => readdirSync(dataPath(folder)).map((file) => `${folder}/${file}`);
const GSE42872 = "geo/GSE42872_series_matrix.txt.gz";
const quick = { threads: 0, method: "search", workLimit: 5e6 };

async function adviceOn(file) {
  const { dataset, result } = await analyse(await tableOf(file), quick);
  return findings(dataset, result).advice?.remedies[0].options.preset;
}

describe.skipIf(!hasData)("public data", () => {
  test.each([
    ["cancer/khan-2001.tsv.gz", "expression"],
    ["geo/GSE285754_series_matrix.txt.gz", "expression"],
    ["baskets/groceries.csv", "network"],
    ["networks/sandi.net", "network"],
  ])("auto takes %s for %s", async (file, name) => {
    expect(presetFor(await tableOf(file)).name).toBe(name);
  });

  test("the defaults get advice on expression data and on text, and rarely on a shop", async () => {
    expect(await adviceOn(GSE42872)).toBe("expression");
    expect(await adviceOn("text/classic3.csv.gz")).toBe("network");
    const advised = await Promise.all(filesIn("cell-formation").map(adviceOn));
    expect(advised.filter(Boolean).length).toBeLessThanOrEqual(3);
  });

  test("treated samples part from their controls", async () => {
    const { result } = await analyse(await tableOf(GSE42872), { ...quick, preset: "expression" });
    expect(result.biclusters.map(({ columns }) => columns.join("")).sort()).toEqual(["012", "345"]);
  });
});

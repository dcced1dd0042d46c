import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { appFolder, sandbox } from "../test/command.js";

const { path, run, json, read } = sandbox();
const cases = join(appFolder, "../../packages/io/test/cases/files");

test("a 10x folder is one input, for solve, verify and batch", async () => {
  cpSync(join(cases, "tenx"), path("tenx"), { recursive: true });
  await run("solve tenx -o cells.json");
  expect(JSON.parse(read("cells.json")).columnLabels).toEqual(["AAAC-1", "AAAG-1", "AACT-1"]);
  expect((await run("verify tenx/matrix.mtx cells.json")).status).toBe(0);
  const lines = (await run("batch tenx")).stdout.trim().split("\n");
  expect(lines.map((line) => JSON.parse(line).rowLabels?.[0])).toEqual(["ENSG01"]);
});

test("a result records how a long table was read", async () => {
  cpSync(join(cases, "sales-lines.csv"), path("sales.csv"));
  const flags = "--rows-from Country --columns-from 2 --values-from none --repeats sum";
  expect(
    await json(`solve sales.csv ${flags} --drop-columns 20,30 --drop-columns A10`),
  ).toMatchObject({
    rowLabels: ["Norway", "Spain"],
    columnLabels: ["40B"],
    reading: {
      rowsFrom: "Country",
      columnsFrom: "2",
      valuesFrom: "none",
      repeats: "sum",
      dropColumns: ["20", "30", "A10"],
    },
  });
});

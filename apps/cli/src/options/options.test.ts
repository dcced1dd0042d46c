import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bookshop, sandbox } from "../../test/command.js";
import { csvList } from "./parsers.js";

const { run, json, write, read } = sandbox();
write("shop.csv", readFileSync(bookshop));

test.each([
  ["a, b c ,d", ["a", "b c", "d"]],
  ['"a, b"," c",d', ["a, b", " c", "d"]],
  ['a, "say ""x""",5" nail,', ["a", 'say "x"', '5" nail']],
])("the list %j", (text, items) => {
  expect(csvList(text)).toEqual(items);
});

test("rules, modularity and a start are recorded, and verify needs only the two files", async () => {
  const rules = "-k 2 --min-rows 2 --assign-all --together C01,C02 --apart C01,C03 --apart C04,C06";
  const flags = `--objective modularity --weighted --resolution 1.2 ${rules}`;
  const first = await json(`solve shop.csv ${flags} -m search --work-limit 1e6 -o first.json`);
  expect(first).toMatchObject({
    objective: "modularity",
    resolution: 1.2,
    workLimit: 1e6,
    rules: { maxBiclusters: 2, minRows: 2, assignAll: true, together: [["C01", "C02"]] },
  });
  expect(first.rules.apart).toHaveLength(2);
  expect((await run("verify shop.csv first.json")).stdout).toMatch(
    /^Valid.*modularity.*every rule/,
  );
  expect((await run("verify shop.csv first.json -k 1")).status).toBe(1);
  const again = await json(`solve shop.csv ${flags} --start first.json --time-limit 0`);
  expect(again).toMatchObject({ start: "first.json", modularity: first.modularity });
});

test("a method's own options reach it", async () => {
  const flags = "--shake-steps 1-2 --moves join-biclusters,move-vertex --reduction rule-2";
  expect((await json(`solve shop.csv -m ils ${flags}`)).parameters).toEqual({
    shakeSteps: [1, 2],
    moves: ["join-biclusters", "move-vertex"],
    reduction: "rule-2",
  });
});

test("a preset is spelt out, and its result has details and significance, and verifies", async () => {
  const flags = "--preset expression --top-rows 10 --significance 3 --details d.csv -o p.json";
  expect((await run(`solve shop.csv ${flags}`)).stderr).toMatch(/^--preset expression stands for/);
  expect(JSON.parse(read("p.json"))).toMatchObject({
    preset: "expression",
    reading: { topRows: 10, weighted: true },
    significance: { shuffles: 3 },
  });
  expect(read("d.csv")).toMatch(/^side,label,bicluster,firmness/);
  expect(await run("verify shop.csv p.json")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("shuffles were not solved again"),
  });
  const flattering = read("p.json").replace(/"p": ?[\d.]+/, '"p": 0.001');
  expect(await run("verify shop.csv -", flattering)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("significance.p is 0.001"),
  });
});

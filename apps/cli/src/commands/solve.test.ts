import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { optimum } from "#test/oracle";
import { workbook } from "../../../../packages/io/test/helpers.js";
import { appFolder, bookshop, randomMatrix, sandbox } from "../../test/command.js";

const { run, start, json, write, read, path } = sandbox();
write("shop.csv", readFileSync(bookshop));
write("small.txt", randomMatrix(6, 8));
write("large.txt", randomMatrix(120, 120));
const smallWeights = read("small.txt")
  .trim()
  .split("\n")
  .map((line) => line.split(" ").map((cell) => 2 * Number(cell) - 1));

test("the summary names the members, and each file gets its kind of content", async () => {
  const outputs = ["r.json", "r.csv", "r.edits.csv", "r.svg", "r.html"];
  const { status, stdout, stderr } = await run(
    `solve shop.csv -o ${outputs.join(" -o ")} --edits e.txt`,
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^Read shop.csv as a matrix .*12 × 10, 40 edges; an edge is a value above 0\.\n$/,
  );
  expect(stdout).toMatch(
    /3 biclusters, proven optimal[\s\S]*C02, C08, C11, C05\n.*Gardening, Baking/,
  );
  expect(JSON.parse(read("r.json"))).toMatchObject({
    formatVersion: 1,
    cost: 6,
    method: "auto",
    seed: 1,
  });
  expect(read("r.csv")).toContain("row,C02,2\n");
  expect(read("r.edits.csv")).toContain("added,C05,Preserves,1\n");
  expect(read("e.txt")).toBe(read("r.edits.csv"));
  expect(read("r.svg")).toContain("<svg");
  expect(read("r.html")).toContain("<!doctype html>");
  expect(readdirSync(path(".")).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("the bundle loads its xlsx reader on demand", async () => {
  write(
    "book.xlsx",
    workbook({
      Data: [
        ["id", "a", "b"],
        ["p", 1, 0],
        ["q", 0, 1],
      ],
    }),
  );
  expect(await json("solve book.xlsx")).toMatchObject({ cost: 0, rowLabels: ["p", "q"] });
});

describe("cases that are easy to get wrong", () => {
  test.each<[string, string, number]>([
    ["1 0\n0 0", "", 1],
    ["1", "", 1],
    ["1 0 1 1", "", 1],
    ["1\n0\n1", "", 1],
    ["0 0\n0 0", "", 0],
    ["1 1\n1 1", "", 1],
    ["2 -1\n-3 1", "--weighted", 2],
    ["id,a,b\np,1,0\np,0,1", "", 2],
  ])("%j %s costs nothing, and draws", async (text, options, biclusters) => {
    const result = await json(`solve - ${options} -o case.svg`, text);
    expect(result).toMatchObject({ status: "optimal", cost: 0, gap: 0 });
    expect(result.biclusters).toHaveLength(biclusters);
    expect(read("case.svg")).toMatch(/^(?![\s\S]*NaN)[\s\S]*<\/svg>/);
  });

  test("a threshold above every value leaves no edge, and says so", async () => {
    const { stdout, stderr } = await run("solve - --threshold 9 --json", "1 2 3\n4 5 6");
    expect(JSON.parse(stdout)).toMatchObject({ cost: 0, efficacy: 1, instance: { threshold: 9 } });
    expect(stderr).toContain("warning: No edge is left");
  });

  test("the order of the edges does not change the optimum", async () => {
    const edges = smallWeights.flatMap((line, row) =>
      line.flatMap((w, at) => (w > 0 ? [`r${row} c${at}`] : [])),
    );
    for (const lines of [edges, edges.toReversed()]) {
      expect((await json("solve -", lines.join("\n"))).cost).toBe(optimum(smallWeights));
    }
  });

  test("labels stay text", async () => {
    const text = "id,=1+1,b\n<img src=x onerror=f()>,1,0\n\x1b[2Jq,0,1";
    const { stdout } = await run("solve - -o t.html -o t.svg -o t.csv", text);
    expect(stdout).not.toContain("\x1b");
    expect(read("t.html") + read("t.svg")).not.toContain("<img src=x");
    expect(read("t.html")).toMatch(/&(lt|#60);img src=x/);
    expect(read("t.html")).not.toMatch(/(src|href)="(https?:)?\/\//);
    expect(read("t.csv")).toContain("'=1+1");
  });

  test("a model that is too large is refused with its size and another method", async () => {
    const { status, stderr } = await run("solve - --method p4", randomMatrix(55_000, 37));
    expect(status).toBe(2);
    expect(stderr).toMatch(/error: .*p4.*constraints.*auto/);
  });
});

test.each([
  "--method branch-and-cut --max-level 3 --families ladder,grid",
  "--method p4 --backend glpk",
])("%s proves the optimum and logs in fixed columns", async (options) => {
  const { stdout, stderr } = await run(`solve small.txt --json ${options}`);
  const cost = optimum(smallWeights);
  expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", cost, lowerBound: cost });
  const [, header, ...rows] = stderr.trimEnd().split("\n");
  expect(header.trim().split(/ +/)).toEqual(["time", "best", "bound", "gap", "nodes"]);
  expect(rows.at(-1)).toMatch(new RegExp(`s +${cost} +${cost} +0.00% +\\d+$`));
  expect(new Set(rows.map((row) => row.length))).toEqual(new Set([header.length]));
});

test.each<[string, RegExp]>([
  ["solve absent.csv", /Cannot read absent.csv: there is no such file/],
  ["solve .", /it is a folder/],
  ["solve -", /standard input: The file is empty/],
  ["solve shop.csv --method best", /--method.*one of auto, search/],
  ["solve shop.csv --time-limit soon", /--time-limit.*seconds/],
  ["solve shop.csv --treads 2", /unknown option '--treads'/],
  ["solve shop.csv --max-level 3", /--method branch-and-cut/],
  ["solve shop.csv -o r.pdf", /End its name in .json/],
  ["solve large.txt --method branch-and-price -o nowhere/r.json", /Cannot write nowhere\/r.json/],
  ["solve shop.csv -o ./shop.csv", /it is the input/],
  ["", /Usage: bicluster/],
])("%j exits with 2", async (words, message) => {
  const { status, stdout, stderr } = await run(words);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

describe("an install without GLPK", () => {
  const home = sandbox();
  const bare = sandbox(home.path("bin/bicluster.js"));
  test("says how to add it, and holds none of it", async () => {
    for (const name of ["bin", "dist", "package.json"])
      cpSync(join(appFolder, name), home.path(name), { recursive: true });
    const { status, stderr } = await bare.run("solve - --backend glpk", "1");
    expect(status).toBe(2);
    expect(stderr).toContain("npm install glpk.js");
    expect(home.read("dist/third-party-licences.txt")).not.toMatch(/GPL|GNU/);
  });
});

test("an output is written through a link, and never through one to the input", async () => {
  symlinkSync("shop.csv", path("same.csv"));
  expect((await run("solve shop.csv -o same.csv")).status).toBe(2);
  write("target.json", "");
  symlinkSync("target.json", path("link.json"));
  await run("solve small.txt -o link.json");
  expect(read("target.json")).toContain('"formatVersion": 1');
});

test("a reader that goes away ends the output quietly, and costs no file", async () => {
  const { child, ended } = start("solve small.txt -q -o kept.json");
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
  expect(read("kept.json")).toContain('"formatVersion": 1');
});

test.each([
  ["large.txt", "--method search --time-limit 600 --threads 2", 7000],
  ["hard.txt", "--method p4 --backend glpk", 150],
])("Ctrl-C on %s %s writes the best so far", async (file, options, under) => {
  write("hard.txt", randomMatrix(14, 24));
  const { child, output, ended } = start(`solve ${file} ${options} --log -o stopped.json`);
  const bestInLog = () => Number([...output.stderr.matchAll(/\ds +(\d+) /g)].at(-1)?.[1]);
  await vi.waitFor(() => expect(bestInLog()).toBeLessThan(under), { timeout: 100_000 });
  await setTimeout(700);
  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
  const result = JSON.parse(read("stopped.json"));
  expect(result).toMatchObject({ status: "feasible", stoppedBy: "cancelled" });
  expect(result.cost).toBeLessThan(under);
  expect((await run(`verify ${file} stopped.json`)).status).toBe(0);
});

test("a time limit ends an LP solve", async () => {
  const result = await json(
    "solve - --method p4 --backend glpk --time-limit 0.5",
    randomMatrix(14, 24),
  );
  expect(result).toMatchObject({ status: "feasible", stoppedBy: "time" });
});

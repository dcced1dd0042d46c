// Runs the built bench, and through it the built command line.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { canImport, canRun, inApps } from "./processes.js";

const hasLeiden = canImport("/usr/bin/python3", "leidenalg");
const hasCompiler = canRun("g++", ["--version"]);
const folder = mkdtempSync(join(tmpdir(), "bench-test-"));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, "small"));
// Its optimum is 1 edit, and its best efficacy 3/4.
writeFileSync(join(folder, "small/path.txt"), "1 1\n0 1\n");
writeFileSync(
  join(folder, "own.mjs"),
  "export default () => ({ partition: new Int32Array(4).fill(-1), cost: 3, lowerBound: 0, stoppedBy: 'done', seconds: 0, work: 0, nodes: 0 });",
);

function bench(command: string, columns: string, cells: string, ...options: string[]) {
  const table = join(folder, "table.tsv");
  const lines = [`file rows columns edges ${columns}`, `small/path.txt ${cells}`];
  writeFileSync(table, lines.join("\n").replaceAll(" ", "\t"));
  return benchWith(command, table, ...options);
}

function benchWith(...options: string[]) {
  const args = [inApps("bench/bin/bench.js"), ...options];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  return { status, text: `${stdout}${stderr}`.replace(/ +/g, " ") };
}

it.each([
  ["best bound", "2 2 3 1 1", ["--seeds", "2"], "| path.txt | 1 | 1 | 1 | 0.000% | 2/2 | 2/2 |"],
  ["best", "2 2 3 2", ["--to-best", "--method", "ils"], "| small | -50.000% | 1/1 | 0/1 |"],
  ["modularity", "2 2 3 0.222222", [], "| path.txt | 0.222222 | 0.222222 | 0.222222 | 0.000% |"],
  ["best", "2 2 3 1", ["--vary", "--max-rows 1 --max-columns 1 -k 1"], "| path.txt | – | 2 | 2 |"],
  ["best", "2 2 3 1", ["--method", join(folder, "own.mjs")], "| path.txt | 1 | 3 | 0 |"],
  ["efficacy", "2 2 3 0.75", [], "| path.txt | 0.7500 | 0.7500 | 0.7500 | 0.000% | 1/1 |"],
])("table compares with %s", (columns, cells, options, line) => {
  const text = expect.stringContaining(line);
  expect(bench("table", columns, cells, ...options)).toEqual({ status: 0, text });
});

it.each([
  [1, "best bound", "2 2 3 2 2", [], "seed 1: the cost 1 beats the known bound 2"],
  [1, "best", "2 2 3 0", [], "the known cost 0 beats the bound 1"],
  [1, "best", "2 2 4 1", [], "read with rows, columns and edges 2, 2, 3"],
  [2, "cost", "2 2 3 1", [], "is no reference table"],
  [2, "best", "2 2 3 1", ["--filter", "other"], "Widen --filter"],
  [2, "best", "2 2 3 1", ["--seeds", "0"], "Give a whole number"],
])("table ends with status %i on %s %s %j", (status, columns, cells, options, message) => {
  const text = expect.stringContaining(message);
  expect(bench("table", columns, cells, ...options)).toEqual({ status, text });
});

it("rivals says which it had to skip", () => {
  const none = join(folder, "none");
  const options = ["--python", none, "--annealer", "--compiler", none];
  const { status, text } = bench("rivals", "best", "2 2 3 1", ...options);
  expect(status).toBe(0);
  expect(text).toMatch(/Leiden is skipped.*annealer is skipped.*Install a C\+\+ compiler/s);
});

const annealerAlone = ["--no-leiden", "--seeds=1", "--seconds=0.05", "--annealer"];

it.skipIf(!hasCompiler)("rivals builds its annealer, which finds a proven optimum", () => {
  const { status, text } = benchWith("rivals", "random", "--filter=10x16-p50", ...annealerAlone);
  expect(status).toBe(0);
  expect(text).toMatch(/p50.txt \| \d+ \| [\d.]+ m?s \| 44.0 \| 0.000% \|/);
});

it.skipIf(!hasCompiler)("rivals recounts an annealer's partition", () => {
  const source = join(folder, "boast.cpp");
  writeFileSync(source, '#include <cstdio>\nint main() { std::puts("1 1 500\\n0 0 1 1"); }');
  const text = expect.stringContaining("states a cost of 1, but its edits cost 3");
  expect(bench("rivals", "best", "2 2 3 1", ...annealerAlone, source)).toEqual({ status: 1, text });
});

it("fetch says how to get a file that has no address", () => {
  const text = expect.stringMatching(/^Skipped.*Put a copy at.*unpack.*1 of 1 files/s);
  expect(benchWith("fetch", "--filter=divorce", "--data", folder)).toEqual({ status: 2, text });
});

it.skipIf(!hasLeiden)("rivals races Leiden", () => {
  const { text } = bench("rivals", "best", "2 2 3 1", "--seeds", "1");
  expect(text).toMatch(/\| path.txt \| 1.0 \| 0.00% \| [\d.]+ ms \| 1\/1 \|/);
});

it.skipIf(!hasLeiden)("rivals sets our modularity beside Leiden's", () => {
  const { text } = bench("rivals", "modularity", "2 2 3 0.222222", "--seeds=1", "--seconds=0.1");
  expect(text).toMatch(
    /\| path.txt( \| 0.222222){3} \| [\d.]+ ms( \| 0.222222 \| tied[a-z, ]*?){2}/,
  );
});

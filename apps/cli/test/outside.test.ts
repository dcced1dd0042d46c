// What a user does in a folder of their own, with the built packages and the built command.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { optimum } from "#test/oracle";
import { appFolder, randomMatrix, sandbox } from "./command.js";

const { run, json, write, read, path } = sandbox();
const root = join(appFolder, "../..");
mkdirSync(path("node_modules"));
symlinkSync(join(root, "packages"), path("node_modules/@bicluster"));
write("package.json", '{ "type": "module" }');
write("small.txt", randomMatrix(7, 9));
write("medium.txt", randomMatrix(30, 30));

function evaluate(program: string) {
  const words = ["--input-type=module", "-e", program];
  return JSON.parse(execFileSync(process.execPath, words, { cwd: path("."), encoding: "utf8" }));
}

test("an abort after 100 ms resolves with a valid result while timers fire, and the process ends", () => {
  const { result, faults, ticks, milliseconds } = evaluate(`
    import { randomInstance, toDataset } from "@bicluster/core";
    import { findFaults } from "@bicluster/insight";
    import { run } from "@bicluster/runner";
    const dataset = toDataset(randomInstance({ rows: 200, columns: 200, density: 0.5 }));
    let ticks = 0;
    const timer = setInterval(() => ticks++, 10);
    const began = performance.now();
    const result = await run(dataset, { timeLimit: 600, signal: AbortSignal.timeout(100) });
    const milliseconds = performance.now() - began;
    clearInterval(timer);
    console.log(JSON.stringify({ result, faults: await findFaults(dataset, result), ticks, milliseconds }));`);
  expect([result.stoppedBy, faults]).toEqual(["cancelled", []]);
  expect(ticks).toBeGreaterThan(3);
  expect(milliseconds).toBeLessThan(400);
});

test("a method of twenty lines is raced against search by batch", async () => {
  write(
    "stars.js",
    `import { Monitor } from "@bicluster/core";

    // Each row in turn takes the columns it has an edge to, where that lowers the cost.
    export default function stars(instance, options) {
      const { rows, start, neighbour, weight } = instance;
      const monitor = new Monitor(instance, options);
      console.log("a line for debugging");
      for (let row = 0; row < rows && !monitor.spend(neighbour.length); row++) {
        const partition = monitor.partition.slice();
        partition[row] = rows + row;
        for (let at = start[row]; at < start[row + 1]; at++) {
          if (weight[at] > 0) partition[neighbour[at]] = rows + row;
        }
        monitor.offer(partition);
      }
      return monitor.finish();
    }`,
  );
  const { stdout, stderr } = await run(
    "batch medium.txt --methods ./stars.js,search --seeds 1-2 --work-limit 1e6",
  );
  const lines = stdout.trim().split("\n");
  const own = lines.map((line) => JSON.parse(line)).find(({ method }) => method === "./stars.js");
  expect(lines).toHaveLength(4);
  expect(own.biclusters.length).toBeGreaterThan(0);
  expect(stderr).toMatch(/\n\.\/stars\.js +2 +0 +0 +0 .*\nsearch +2 +0 +0 +[12] /);
  expect((await run("verify medium.txt -", JSON.stringify(own))).status).toBe(0);
});

test("a back end in its own files passes the conformance suite and proves an optimum", async () => {
  for (const name of ["own-back-end.js", "textbook-simplex.js"])
    cpSync(join(root, "examples/dist", name), path(name));
  const passed = evaluate(`
    import { conformanceChecks } from "@bicluster/lp/conformance";
    import load from "./own-back-end.js";
    for (const check of conformanceChecks) await check.run(await load());
    console.log(conformanceChecks.length);`);
  expect(passed).toBeGreaterThan(10);
  const lines = read("small.txt").trim().split("\n");
  const cost = optimum(lines.map((line) => line.split(" ").map((cell) => 2 * Number(cell) - 1)));
  const result = await json(
    "solve small.txt --method branch-and-price --backend ./own-back-end.js",
  );
  expect(result).toMatchObject({ status: "optimal", cost, backend: "textbook" });
});

test("a method that fills the heap costs neither the result nor the exit status", () => {
  write(
    "greedy.js",
    `import { search } from "@bicluster/heuristics";
    import { workLimit } from "@bicluster/core";
    export default (instance, options) => {
      search(instance, { ...options, stop: workLimit(1e5) });
      for (const kept = []; ; ) kept.push(new Array(1e4).fill(0));
    };`,
  );
  const words = ["solve", "medium.txt", "--method", "./greedy.js", "--json", "-q"];
  const flags = ["--max-old-space-size=64", join(appFolder, "bin/bicluster.js")];
  const output = execFileSync(process.execPath, [...flags, ...words], {
    cwd: path("."),
    stdio: "pipe",
  });
  const { biclusters, warnings } = JSON.parse(`${output}`);
  expect(biclusters.length).toBeGreaterThan(0);
  expect(warnings).toEqual([expect.stringContaining("ran out of memory")]);
});

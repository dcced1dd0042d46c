import { join } from "node:path";
import { expect, test } from "vitest";
import { appFolder, sandbox } from "../../test/command.js";

const { run, write } = sandbox();
const example = (name) => join(appFolder, "../../examples/data", name);

test("the command that the advice gives finds the tissues, and needs no advice", async () => {
  const first = await run(`solve ${example("tissues.tsv")} --method search --work-limit 1e7`);
  expect(first.stdout).toMatch(/One bicluster holds all 20 columns/);
  const command = first.stdout.match(/bicluster (solve .*)/)[1];
  const { stdout, stderr } = await run(`${command} --work-limit 1e7`);
  expect(stderr).toContain("--preset expression stands for --transform log --center both");
  expect(stdout.match(/(?<=5 of 5 are )\w+/g).sort()).toEqual([
    "brain",
    "kidney",
    "liver",
    "muscle",
  ]);
  expect(stdout).not.toMatch(/Advice|P0\d\d/);
});

test("a planner reads of cells, machines and parts", async () => {
  write("shop.csv", ",a,b,c,d\nsaw,1,1,1,0\ndrill,1,1,0,0\nmill,0,0,1,1\nlathe,0,0,1,1\n");
  const { stdout } = await run("solve shop.csv --preset cells");
  expect(stdout).toContain("0.8889 (0 voids, 1 exceptional element)");
  expect(stdout).toContain("at least 2 parts in each; every machine and part assigned");
  expect(stdout).toContain("Cell 1: 2 machines × 2 parts\n  machines  drill, saw\n");
  expect(stdout).toContain("saw (cell 1) also works on 1 part of cell 2");
});

test("an ecologist reads of Q, its bound and its shuffles", async () => {
  write("web.csv", ",a,b,c,d\np,1,1,0,0\nq,1,1,0,0\nr,0,0,1,1\ns,0,0,1,1\n");
  const { stdout } = await run("solve web.csv --preset network --significance 3");
  expect(stdout).toContain("0.500000 (Barber's modularity)");
  expect(stdout).toContain("no Q exceeds 0.500000");
  expect(stdout).toMatch(/3 shuffles gave Q 0\./);
});

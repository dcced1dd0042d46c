import { beforeAll, expect, test } from "vitest";
import { sandbox } from "../../test/command.js";

const { run, json, write } = sandbox();

beforeAll(async () => {
  write("data.csv", ",x,y,z\na,1,1,0\nb,1,1,0\nc,0,0,1\nd,0,0,1\n");
  await run("solve data.csv -o result.json -o members.csv");
});

test.each(["result.json", "members.csv"])("a result agrees with its own %s", async (other) => {
  const full = { ari: 1, nmi: 1 };
  expect(await json(`compare result.json ${other}`)).toEqual({
    rows: full,
    columns: full,
    consensus: 1,
  });
});

test("classes of the rows tell of the rows, and unknown labels are counted", async () => {
  const classes = "label,class\na,p\nb,q\nc,p\nd,q\ne,q\n";
  const { stdout, stderr } = await run("compare result.json -", classes);
  expect(stdout).toContain("ARI -0.5000, NMI 0.0000 (4 matched)\ncolumns     no label in common");
  expect(stderr).toContain("lacks 1 of the 5 labels");
});

test("files with nothing in common are bad input", async () => {
  const { status, stderr } = await run("compare result.json -", "e,p\n");
  expect([status, stderr]).toEqual([2, expect.stringContaining("no label in common")]);
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { projects, readJson, root } from "./workspace.js";

const algorithms = [
  "reductions",
  "heuristics",
  "bounds",
  "lp",
  "formulations",
  "cuts",
  "column-generation",
  "baselines",
];
// The apps name types and options of core, lp, cuts and formulations, which solve() takes.
const solving = ["core", "solver", "lp", "lp-highs", "lp-glpk", "cuts", "formulations"];
const app = [...solving, "io", "weights", "insight", "plot", "runner", "batch"];

/** What each may depend on: the diagram in docs/architecture.md. */
const allowed = {
  core: [],
  reductions: ["core"],
  heuristics: ["core"],
  bounds: ["core"],
  lp: ["core"],
  "lp-highs": ["core", "lp"],
  "lp-glpk": ["core", "lp"],
  formulations: ["core", "lp"],
  cuts: ["core", "lp"],
  "column-generation": ["core", "lp"],
  baselines: ["core", "lp", "cuts"],
  weights: ["core"],
  insight: ["core", "weights"],
  io: ["core", "weights"],
  plot: ["core", "weights", "insight"],
  solver: ["core", "weights", ...algorithms],
  runner: [...solving, "weights", "insight"],
  batch: ["core", "solver", "runner", "io", "weights", "insight"],
  cli: app,
  demo: app,
  bench: projects.map(({ name }) => name),
};

/** Threads and files are these packages' job. */
const needNode = ["runner", "batch"];

function sources(folder) {
  return readdirSync(join(folder, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"))
    .map((file) => ({ file, text: readFileSync(join(folder, "src", file), "utf8") }));
}

const importsOf = (text) =>
  [...text.matchAll(/(?:\bfrom |\bimport[ (])"([^".][^"]*)"/g)].map((match) => match[1]);

describe.each(projects)("$name", ({ name, folder, manifest }) => {
  const declared = Object.keys({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...manifest.devDependencies,
  });
  const isPackage = folder.startsWith(join(root, "packages"));

  test("depends only on what the design allows", () => {
    const own = declared
      .filter((other) => other.startsWith("@bicluster/"))
      .map((other) => other.split("/")[1]);
    expect(own.filter((other) => !allowed[name].includes(other))).toEqual([]);
    expect(declared.includes("glpk.js")).toBe(name === "lp-glpk");
  });

  test("imports only what it declares, and a package nothing from Node", () => {
    for (const { file, text } of sources(folder)) {
      const undeclared = importsOf(text).filter((path) =>
        path.startsWith("node:")
          ? isPackage && !needNode.includes(name)
          : !path.startsWith("#") && !declared.some((other) => `${path}/`.startsWith(`${other}/`)),
      );
      expect(undeclared, file).toEqual([]);
      expect(text, file).not.toMatch(/Math\.random/);
    }
  });
});

test("an install from git gets the command's own dependencies", () => {
  const { manifest } = projects.find(({ name }) => name === "cli");
  expect(readJson(join(root, "package.json")).dependencies).toEqual(manifest.dependencies);
});

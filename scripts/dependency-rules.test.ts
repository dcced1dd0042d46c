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
  library: projects.map(({ name }) => name),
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
    // A package reaches its own conditional exports by its name.
    ...(manifest.exports?.["./platform"] && { [manifest.name]: true }),
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...manifest.devDependencies,
  });
  const isPackage = folder.startsWith(join(root, "packages"));

  test("depends only on what the design allows", () => {
    const own = declared
      .filter((other) => other.startsWith("@bicluster/") && other !== manifest.name)
      .map((other) => other.split("/")[1]);
    expect(own.filter((other) => !allowed[name].includes(other))).toEqual([]);
    expect("glpk.js" in { ...manifest.dependencies }).toBe(name === "lp-glpk");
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

describe("an install from git", () => {
  const published = projects.filter(({ manifest }) => !manifest.private);

  test("gets every library that a package needs, but GLPK", () => {
    const needed = published
      .flatMap(({ manifest }) => Object.entries({ ...manifest.dependencies }))
      .filter(([name]) => !name.startsWith("@bicluster/") && name !== "glpk.js");
    expect(readJson(join(root, "package.json")).dependencies).toEqual(Object.fromEntries(needed));
  });

  test("gets every package", () => {
    const { devDependencies } = readJson(join(root, "apps/library/package.json"));
    const importable = published.filter(({ manifest }) => manifest.exports);
    expect(Object.keys(devDependencies).sort()).toEqual(
      importable.map(({ manifest }) => manifest.name).sort(),
    );
  });
});

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { projects, readJson, root } from "../workspace.js";
import { nodeOf } from "./node-versions.js";

export const scratch = mkdtempSync(join(tmpdir(), "bicluster-release-"));

/** Without what `npm run` adds, which would point child installs back at the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);

/** Runs `work` with another Node as the `node` of every command. */
export function withNode(major, work) {
  const { PATH } = env;
  env.PATH = dirname(nodeOf(major)) + delimiter + PATH;
  try {
    assert.match(run(scratch, "node", "--version"), new RegExp(`^v${major}\\.`));
    return work();
  } finally {
    env.PATH = PATH;
  }
}

export const tool = (name) => join(root, "node_modules", ".bin", name);

export function attempt(cwd, command, ...args) {
  return spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
}

export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = attempt(cwd, command, ...args);
  if (status === 0) return stdout;
  throw new Error(
    `${command} ${args.join(" ")} failed in ${cwd}:\n${error ?? ""}${stdout}${stderr}`,
  );
}

/** Packs and lints every public package, and packs the root. Returns the tarballs by package name. */
export function packAll() {
  const { packageManager } = readJson(join(root, "package.json"));
  run(
    root,
    "npx",
    "-y",
    packageManager,
    "--filter=./packages/*",
    "--filter=@bicluster/cli",
    "pack",
    "--pack-destination",
    scratch,
  );
  const tarballs = {};
  for (const { name, manifest } of projects.filter((project) => !project.manifest.private)) {
    tarballs[manifest.name] = join(scratch, `bicluster-${name}-${manifest.version}.tgz`);
    run(scratch, tool("publint"), "run", tarballs[manifest.name], "--strict");
  }
  const whole = run(root, "npm", "pack", "--silent", "--pack-destination", scratch);
  tarballs.bicluster = join(scratch, whole.trim().split("\n").at(-1));
  return tarballs;
}

/** An empty project in which the tarballs stand in for the registry's copies. */
export function consumer(name, tarballs) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  const manifest = { private: true, type: "module", dependencies: {} };
  manifest.overrides = Object.fromEntries(
    Object.entries(tarballs).map(([key, path]) => [key, `file:${path}`]),
  );
  const install = (...names) => {
    for (const wanted of names) manifest.dependencies[wanted] = manifest.overrides[wanted];
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline");
  };
  /** The manifests of all that is installed. */
  const installed = () =>
    JSON.parse(run(folder, "npm", "query", "*")).filter(({ location }) => location);
  return { folder, install, installed };
}

/** Type-checks `files` as a strict consumer would, and writes JavaScript beside them. */
export function compile(folder, files, options = {}) {
  const compilerOptions = {
    strict: true,
    module: "NodeNext",
    target: "ES2022",
    types: [],
    ...options,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  run(folder, tool("tsc"));
}

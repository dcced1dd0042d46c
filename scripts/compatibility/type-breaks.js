// Has the compiler judge today's exports against released declarations. Each released declaration
// is read with today's meaning of the exported names in it, as a user's program would be. So a
// break is reported once, at its source, and a widened union is no break where it is mentioned.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../workspace.js";
import { declarationsOf } from "./declarations.js";

const HELPERS = `
type Fits<From extends To, To> = From;
type Call = (...args: any) => any;
// The compiler lets a method's parameter narrow, but not that of a property.
type Strict<T> = { [K in keyof T]: T[K] extends Call ? (...args: Parameters<T[K]>) => ReturnType<T[K]> : T[K] };
type UnlessUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? T : unknown) : never;
type UnlessList<T> = T extends readonly [string, ...string[]] ? readonly string[] : T;
type Listed<T> = T extends readonly [string, ...string[]] ? T[number] : never;
type Members<T> = T extends readonly unknown[] ? T[number] : unknown;`;

/** Users only write options, so these may accept more. Plug-ins read the three named here. */
const isOnlyWritten = (name) =>
  name.endsWith("Options") && !["RunOptions", "MethodOptions", "MipOptions"].includes(name);

/** For each kind of declaration: what must stay true, and which type must fit which for that. */
const promises = {
  function: (old, now) => [
    ["has another type", `typeof ${now}`, `typeof ${old}`],
    ["takes fewer arguments", `Parameters<typeof ${old}>`, `Parameters<typeof ${now}>`],
  ],
  const: (old, now) => [
    ["has another type", `typeof ${now}`, `UnlessList<typeof ${old}>`],
    ["lists less", `Listed<typeof ${old}>`, `Members<typeof ${now}>`],
  ],
  class: (old, now) => [
    ["has other members", now, `Strict<${old}>`],
    ["has other static members", `typeof ${now}`, `Strict<Omit<typeof ${old}, "prototype">>`],
    [
      "is constructed otherwise",
      `ConstructorParameters<typeof ${old}>`,
      `ConstructorParameters<typeof ${now}>`,
    ],
  ],
  interface: (old, now) => [
    ["can no longer be written as before", old, now],
    ["lost a member", `keyof ${old}`, `keyof ${now}`],
    ...(isOnlyWritten(now) ? [] : [["can no longer be read as before", now, `Strict<${old}>`]]),
  ],
  type: (old, now) => [
    ["can no longer be written as before", old, now],
    ["can no longer be read as before", now, `UnlessUnion<${old}>`],
  ],
};

/** A distinct type for each parameter of a generic type. */
function typeArguments({ kind, name, text }) {
  if (kind === "function") return "";
  const parameters = new RegExp(`^[a-z ]+ ${name}<(.*?)>`).exec(text)?.[1].split(",");
  return parameters ? `<${parameters.map((_, at) => `{ parameter: ${at} }`)}>` : "";
}

/** The lines of the program that checks one entry point, each with what an error in it means. */
function program(entry, released) {
  const exported = declarationsOf(released).filter(({ isExported }) => isExported);
  const names = [...new Set(exported.map(({ name }) => name))];
  const renamed = released
    .replace(/^export ((?:declare )?\w+) (\w+)/gm, "$1 Released_$2")
    .replace(/typeof (\w+)/g, (all, name) =>
      names.includes(name) ? `typeof Released_${name}` : all,
    );
  const checks = exported.flatMap((declaration) => {
    const { kind, name } = declaration;
    const now = name + typeArguments(declaration);
    const isValue = kind !== "type" && kind !== "interface";
    return [
      ...(isValue ? [{ code: `void ${name};`, fault: `${name} is no longer a value` }] : []),
      ...promises[kind](`Released_${now}`, now).map(([fault, from, to]) => ({
        code: `{ type Check = Fits<${from}, ${to}>; }`,
        fault: `${name} ${fault}`,
      })),
    ];
  });
  return [
    ...names.map((name) => ({
      code: `import { ${name} } from "${entry}";`,
      fault: `${name} is no longer exported`,
    })),
    ...`${renamed}${HELPERS}`.split("\n").map((code) => ({ code, fault: `in "${code.trim()}"` })),
    ...checks,
  ];
}

/**
 * Takes the released declarations and the paths of today's, both by entry point. Returns a
 * message for each break.
 */
export function typeBreaks(released, current) {
  const folder = mkdtempSync(join(tmpdir(), "bicluster-compatibility-"));
  try {
    const programs = Object.entries(released).map(([entry, text], at) => {
      const lines = program(entry, text);
      writeFileSync(join(folder, `${at}.mts`), lines.map(({ code }) => code).join("\n"));
      return { entry, lines };
    });
    const paths = Object.fromEntries(Object.entries(current).map(([key, file]) => [key, [file]]));
    const compilerOptions = { strict: true, module: "NodeNext", skipLibCheck: true, paths };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    const tsc = join(root, "node_modules/.bin/tsc");
    const { status, stdout, stderr, error } = spawnSync(tsc, ["--noEmit", "--pretty", "false"], {
      cwd: folder,
      encoding: "utf8",
    });
    if (status === 0) return [];
    if (!stdout) throw error ?? new Error(stderr);
    return stdout.split(/\n(?=\S)/).map((message) => {
      const [, file, line, reason] = /^(\d+)\.mts\((\d+),\d+\): (.*)/s.exec(message) ?? [];
      if (!reason) return message;
      const { entry, lines } = programs[file];
      return `${entry}: ${lines[line - 1].fault}. ${reason.trim()}`;
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

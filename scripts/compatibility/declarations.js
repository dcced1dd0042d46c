// Declaration files as the compiler writes them: each statement starts in the first column.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readJson } from "../workspace.js";

const DECLARATION = /^(export )?(?:declare )?(function|const|class|interface|type) (\w+)/;

const statementsOf = (text) =>
  text
    .replace(/^ *\/\*\*.*?\*\/\n/gms, "")
    .split(/^(?=[a-z])/m)
    .map((statement) => statement.trim());

export function declarationsOf(text) {
  return statementsOf(text).flatMap((statement) => {
    const [, exported, kind, name] = DECLARATION.exec(statement) ?? [];
    return name ? [{ name, kind, isExported: Boolean(exported), text: statement }] : [];
  });
}

/** The declaration file of each entry point of a built checkout, by the name that users import. */
export function entryPoints(checkout) {
  const entries = readdirSync(join(checkout, "packages")).flatMap((name) => {
    const folder = join(checkout, "packages", name);
    const manifest = readJson(join(folder, "package.json"));
    return Object.entries(manifest.exports).map(([path, { types }]) => [
      manifest.name + path.slice(1),
      types && join(folder, types),
    ]);
  });
  return Object.fromEntries(entries.filter(([, file]) => file));
}

const namesIn = (list) => list.match(/\w+(?=\s*(,|$))/g) ?? [];

/** Every file that `file` imports within its package, directly or not, and itself. */
function reachable(file, texts = new Map()) {
  if (texts.has(file)) return texts;
  texts.set(file, readFileSync(file, "utf8"));
  for (const [, path] of texts.get(file).matchAll(/ from "(\..*)\.js"/g)) {
    reachable(join(dirname(file), `${path}.d.ts`), texts);
  }
  return texts;
}

function exportedNames(file) {
  const text = readFileSync(file, "utf8");
  return [
    ...declarationsOf(text).flatMap(({ name, isExported }) => (isExported ? [name] : [])),
    ...[...text.matchAll(/^export (?:type )?\{(.*?)\}/gm)].flatMap(([, list]) => namesIn(list)),
    ...[...text.matchAll(/^export \* from "(.*)\.js"/gm)].flatMap(([, path]) =>
      exportedNames(join(dirname(file), `${path}.d.ts`)),
    ),
  ];
}

/** One text with an entry point's exports, the types that they mention, and no comments. */
export function flatten(file) {
  const whole = [...reachable(file).values()].join("\n");
  const all = declarationsOf(whole);
  const exported = new Set(exportedNames(file));
  const origins = new Map(
    [...whole.matchAll(/^import (?:type )?\{(.*?)\} from "(@.*)"/gm)].flatMap(([, list, from]) =>
      namesIn(list).map((name) => [name, from]),
    ),
  );
  const needed = new Set(exported);
  const imports = new Set();
  for (const wanted of needed) {
    for (const { text } of all.filter(({ name }) => name === wanted)) {
      for (const [word] of text.matchAll(/\b[A-Z]\w*|(?<=typeof )\w+/g)) {
        if (all.some(({ name }) => name === word)) needed.add(word);
        else if (origins.has(word)) imports.add(word);
      }
    }
  }
  return [
    ...[...imports].sort().map((name) => `import type { ${name} } from "${origins.get(name)}";`),
    ...all
      .filter(({ name }) => needed.has(name))
      .map(({ name, text }) => (exported.has(name) ? text : text.replace(/^export /, ""))),
    "",
  ].join("\n");
}

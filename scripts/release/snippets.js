import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";
import { compile, consumer, run } from "./sandbox.js";

export const pages = () => run(root, "git", "ls-files", "*.md").trim().split("\n");

export const read = (page) => readFileSync(join(root, page), "utf8");

/** A page's code blocks. The words after the fence are its language and, for some, a note. */
export function blocksOf(page) {
  return [...read(page).matchAll(/^```(\w*) ?(.*)\n([\s\S]*?)^```/gm)].map(
    ([, language, note, code]) => ({ language, note, code }),
  );
}

export const nodeTypes = { types: ["node"], typeRoots: [join(root, "node_modules/@types")] };

/** Blocks marked `ts` are whole programs; those marked `ts fragment` are not. */
function snippetsOf(page) {
  const whole = blocksOf(page).filter(({ language, note }) => language === "ts" && !note);
  return whole.map(({ code }) => code);
}

export function checkSnippets(tarballs) {
  const { folder, install } = consumer("snippets", tarballs);
  // The root package brings the command.
  install(...Object.keys(tarballs).filter((name) => name !== "@bicluster/cli"));
  cpSync(join(root, "examples/data"), join(folder, "examples/data"), { recursive: true });
  const files = pages().flatMap((page) =>
    snippetsOf(page).map((code, at) => {
      const file = `${page.replace(/\W/g, "-")}-${at + 1}.ts`;
      writeFileSync(join(folder, file), code);
      return file;
    }),
  );
  compile(folder, files, { ...nodeTypes, skipLibCheck: true });
  for (const file of files) run(folder, process.execPath, file.replace(/ts$/, "js"));
  return `the ${files.length} snippets in the docs compile and run`;
}

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../workspace.js";
import { pages, read } from "./snippets.js";

/** As GitHub names a page's headings. */
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

export function checkLinks() {
  const broken = pages().flatMap((page) => {
    const prose = read(page).replace(/^```.*?^```/gms, "");
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        if (!existsSync(join(root, target))) return true;
        return anchor && target.endsWith(".md") && !anchorsOf(target).includes(anchor);
      })
      .map(([link]) => `${page}: ${link.slice(1)}`);
  });
  assert.deepEqual(broken, []);
  return "every link in the docs leads to a file, and to a heading in it";
}

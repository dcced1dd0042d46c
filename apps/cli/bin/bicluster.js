#!/usr/bin/env node
// Compiling the command takes longer than solving a small file, so the build keeps V8's compiled
// form beside it. V8 passes over one that another version made.
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");

const filename = join(__dirname, "../dist/command.cjs");
const cache = join(__dirname, "../dist/command.cache");
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
script.runInThisContext()(require, { url: pathToFileURL(filename).href, resolve });

/** For `import.meta`. `require.resolve` would also look in NODE_PATH, where no import does. */
function resolve(name) {
  const found = module.paths.map((folder) => join(folder, name)).find(existsSync);
  if (!found) throw new Error(`Cannot find package ${name}.`);
  return pathToFileURL(found).href;
}

module.exports = { cache, script };

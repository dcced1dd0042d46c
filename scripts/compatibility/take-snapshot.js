// Records what a release promises: node scripts/compatibility/take-snapshot.js BUILT_CHECKOUT
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readJson, root } from "../workspace.js";
import { batchCall, calls, commandOf, csvOutputs, flagsIn, generateCall } from "./command.js";
import { entryPoints, flatten } from "./declarations.js";

/** These serve the repository's own packages, and promise nothing. */
const PRIVATE = /\/(kernels|internal)$/;

const DATA = `,tea,milk,jam,nails,glue
Ann,3,2,4,0,0
Bo,2,5,0,0,NA
Cy,4,2,3,0,2
Di,0,0,0,6,3
Ed,0,0,0,2,4
`;

const checkout = resolve(process.argv[2]);
const { version } = readJson(join(checkout, "apps/cli/package.json"));
const folder = join(root, "scripts/compatibility/released", version);
// This fails where the folder exists: a snapshot is never replaced.
mkdirSync(folder);
mkdirSync(join(folder, "types"));
const write = (file, text) => writeFileSync(join(folder, file), text);

for (const [entry, file] of Object.entries(entryPoints(checkout))) {
  if (PRIVATE.test(entry)) continue;
  write(`types/${entry.split("/").slice(1).join(".")}.txt`, flatten(file));
}

const bicluster = commandOf(checkout, folder);
const help = bicluster("--help");
const commands = [...help.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
const flags = Object.fromEntries([
  ["", flagsIn(help)],
  ...commands.map((name) => [name, flagsIn(bicluster(name, "--help"))]),
]);
write("flags.json", `${JSON.stringify(flags, null, 2)}\n`);

write("data.csv", DATA);
for (const [file, args] of Object.entries(calls)) write(file, bicluster(...args));
bicluster("solve", "data.csv", ...csvOutputs.flatMap((file) => ["-o", file]));
bicluster(...batchCall, "-o", "batch.jsonl");
write("generated.txt", bicluster(...generateCall));

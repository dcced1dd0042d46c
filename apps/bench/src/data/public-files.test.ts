import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { InputError } from "@bicluster/core";
import { zipSync } from "fflate";
import { afterAll, afterEach, beforeEach, expect, it, vi } from "vitest";
import { dataPath, hasData } from "#test/shared-data";
import { canRun, inApps, run } from "../processes.js";
import { conversions } from "./conversions.js";
import { obtain, readManifest } from "./public-files.js";
import { readTsv } from "./tsv.js";

const matrix = "1 0 1\n0 1 1\n";
const served = {
  "/plain": matrix,
  "/zipped": gzipSync(matrix),
  "/clique": "5\n0 1 -1 1\n-1 1 1\n0 0\n0\n",
  "/archive": zipSync({ "other.txt": Buffer.from("0"), "set/A.txt": Buffer.from(matrix) }),
  "/pairs": "1 1 \n1 3 \n2 2 \n2 3 \n",
  "/counts": "2,2,1\n0,1,3\n1,0,12\n",
  "/terms": "wing\ncell",
  "/changed": "1 1 1\n0 1 1\n",
  "/cut": gzipSync(matrix).subarray(0, 20),
};
let requests = 0;
const server = createServer(({ url }, response) => {
  requests++;
  if (url === "/dropped") response.destroy();
  else response.writeHead(url in served ? 200 : 404).end(served[url]);
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
afterAll(() => server.close());

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "bench-data-"));
  vi.spyOn(console, "error").mockImplementation(() => {});
});
afterEach(() => rmSync(folder, { recursive: true }));

const entry = (route, file = "set/a.txt", conversion = "", contents = matrix) => ({
  file,
  conversion,
  address: route.replaceAll("/", `http://127.0.0.1:${server.address().port}/`),
  sha256: createHash("sha256").update(contents).digest("hex"),
  credit: "A source",
});

it.each([
  ["/plain", "set/a.txt", ""],
  ["/zipped", "set/a.txt", ""],
  ["/plain", "set/a.txt.gz", ""],
  ["/clique", "a.txt", "clique-weights"],
  ["/archive", "a.txt", "zip"],
])("downloads %s to %s once", async (route, file, conversion) => {
  const before = requests;
  await obtain(entry(route, file, conversion), folder);
  const bytes = readFileSync(await obtain(entry(route, file, conversion), folder));
  expect(`${file.endsWith(".gz") ? gunzipSync(bytes) : bytes}`).toBe(matrix);
  expect(requests - before).toBe(1);
});

it.each([
  ["konect-pairs", "/pairs", "% bip unweighted\n% 4 2 3\n1 1 \n1 3 \n2 2 \n2 3 \n"],
  ["term-counts", "/counts /terms", "document,term,count\nd1,cell,3\nd2,wing,12\n"],
])("converts %s", async (conversion, route, contents) => {
  const path = await obtain(entry(route, "a.txt", conversion, contents), folder);
  expect(readFileSync(path, "utf8")).toBe(contents);
});

it.skipIf(!canRun("Rscript", ["--version"]))("converts R data", async () => {
  const saved = join(folder, "web.rda");
  const web = 'matrix(c(1, 0, 25, 3), 2, dimnames = list(c("p", "q"), c("a b", "c")))';
  run("Rscript", ["-e", `web <- ${web}; save(web, file = commandArgs(TRUE))`, saved]);
  served["/web"] = readFileSync(saved);
  const contents = '"","a b","c"\n"p",1,25\n"q",0,3\n';
  const path = await obtain(entry("/web", "a.csv", "r-data", contents), folder);
  expect(readFileSync(path, "utf8")).toBe(contents);
});

it("says what a conversion lacks", async () => {
  const zip = obtain(entry("/archive", "b.txt", "zip"), folder);
  await expect(zip).rejects.toThrow(/holds no b.txt.*Put a copy at/);
  vi.stubEnv("PATH", folder);
  const rData = obtain(entry("/plain", "a.csv", "r-data"), folder).finally(vi.unstubAllEnvs);
  await expect(rData).rejects.toThrow(/needs Rscript.*Put a copy at/);
});

it.each([
  ["/changed", /checksum.*Put a copy at.*A source/],
  ["/cut", /checksum/],
  ["/gone", /status 404.*Put a copy at/],
  ["/dropped", /Cannot get set.a.txt from/],
  ["", /has no address.*A source/],
])("keeps nothing from %j", async (route, message) => {
  const refusal = await obtain(entry(route), folder).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(message);
  expect(readdirSync(folder)).toEqual([]);
});

it("refuses a copy that differs, and leaves it as it is", async () => {
  writeFileSync(join(folder, "a.txt"), "mine");
  await expect(obtain(entry("/plain", "a.txt"), folder)).rejects.toThrow(/checksum.*Remove it/);
  expect(readFileSync(join(folder, "a.txt"), "utf8")).toBe("mine");
});

it("has every file of the tables in the manifest, with a checksum, a credit and a known conversion", async () => {
  const complete = (await readManifest()).filter(
    (one) => one.sha256.length === 64 && one.credit && one.conversion in conversions,
  );
  const listed = new Set(complete.map(({ file }) => file));
  for (const table of readdirSync(inApps("bench/tables"))) {
    const files = (await readTsv(inApps(`bench/tables/${table}`))).map(({ file }) => file);
    expect(files.filter((file) => !listed.has(file) && !file.startsWith("seeded/"))).toEqual([]);
  }
});

it.skipIf(!hasData)("finds the reference files, with their checksums", async () => {
  for (const one of await readManifest()) {
    expect(await obtain({ ...one, address: "" }, dataPath(""))).toBe(dataPath(one.file));
  }
});

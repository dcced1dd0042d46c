// Holds the built packages and the built command to every release's snapshot.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseResult } from "@bicluster/io";
import { afterAll, describe, expect, test } from "vitest";
import { root } from "../workspace.js";
import { batchCall, calls, commandOf, csvOutputs, flagsIn, generateCall } from "./command.js";
import { entryPoints } from "./declarations.js";
import { typeBreaks } from "./type-breaks.js";

const releases = join(root, "scripts/compatibility/released");

describe.each(readdirSync(releases))("release %s", (version) => {
  const released = (file) => readFileSync(join(releases, version, file), "utf8");
  const folder = mkdtempSync(join(tmpdir(), "bicluster-released-"));
  cpSync(join(releases, version), folder, { recursive: true });
  afterAll(() => rmSync(folder, { recursive: true }));
  const bicluster = commandOf(root, folder);
  const written = (file) => readFileSync(join(folder, file), "utf8");

  test("its exports keep their names and types", () => {
    const types = readdirSync(join(folder, "types")).map((file) => [
      `@bicluster/${file.split(".").slice(0, -1).join("/")}`,
      released(`types/${file}`),
    ]);
    expect(typeBreaks(Object.fromEntries(types), entryPoints(root))).toEqual([]);
  });

  test.each(Object.entries(JSON.parse(released("flags.json"))))(
    "`bicluster %s` keeps its flags",
    (command, flags) => {
      const listed = flagsIn(command ? bicluster(command, "--help") : bicluster("--help"));
      expect(flags.filter((flag) => !listed.includes(flag))).toEqual([]);
    },
  );

  test.each(Object.entries(calls))("%s opens whole, and is still the answer", (file, args) => {
    const stored = JSON.parse(released(file));
    expect(parseResult(released(file))).toMatchObject(stored);
    bicluster("verify", "data.csv", file);
    expect(JSON.parse(bicluster(...args))).toMatchObject({
      ...stored,
      seconds: expect.any(Number),
    });
  });

  test("its CSV files and generated instances stay the same", () => {
    bicluster("solve", "data.csv", ...csvOutputs.flatMap((file) => ["-o", `new-${file}`]));
    for (const file of csvOutputs) expect(written(`new-${file}`)).toBe(released(file));
    expect(bicluster(...generateCall)).toBe(released("generated.txt"));
  });

  test("its batch file is resumed, and new lines have all of its fields", () => {
    const lines = (text) => text.trim().split("\n").map(JSON.parse);
    const old = lines(released("batch.jsonl"));
    bicluster(...batchCall, "--seeds", "1-2", "-o", "batch.jsonl");
    expect(written("batch.jsonl").startsWith(released("batch.jsonl"))).toBe(true);
    const added = lines(written("batch.jsonl")).slice(old.length);
    expect(added).toHaveLength(old.length);
    for (const line of old) {
      const twin = added.find(({ method }) => method === line.method);
      expect(twin).toMatchObject({ ...line, seed: 2, seconds: expect.any(Number) });
    }
  });
});

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { bin, randomMatrix, sandbox } from "../../test/command.js";

const { run, start, write, read, path } = sandbox();
write("small.txt", "1 1 0\n1 1 1\n0 0 1");
write("large.txt", randomMatrix(200, 200));
const drafts = () => fs.readdirSync(path(".")).filter((name) => name.endsWith(".tmp"));
const shell = (line: string) =>
  execFileSync("bash", ["-c", `bicluster() { node "${bin}" "$@"; }; ${line}`], { cwd: path(".") });
const WAIT = { timeout: 60_000, interval: 5 };

test("a descriptor's name appends to what the shell opened", () => {
  write("log", "before\n");
  write("third", "before\n");
  fs.symlinkSync("/dev/fd/3", path("third.csv"));
  shell("bicluster solve small.txt -q --edits /dev/stdout -o third.csv >>log 3>>third");
  expect(read("log")).toMatch(/^before\nedit,row,column,cost\nremoved,2,3,1\n2 biclusters/);
  expect(read("third")).toMatch(/^before\nside,label,bicluster\n/);
});

test("links, modes and owners outlive a write", async () => {
  fs.mkdirSync(path("kept"));
  fs.symlinkSync("kept/new.json", path("dangling.json"));
  for (const name of ["shared.json", "twice.json"]) write(name, "old");
  fs.linkSync(path("twice.json"), path("twin"));
  fs.chmodSync(path("shared.json"), 0o666);
  if (process.getuid?.() === 0) fs.chownSync(path("shared.json"), 1234, 5678);
  const { mode, uid, gid } = fs.statSync(path("shared.json"));
  await run("solve small.txt -o dangling.json -o shared.json -o twice.json");
  expect(fs.lstatSync(path("dangling.json")).isSymbolicLink()).toBe(true);
  expect(fs.statSync(path("shared.json"))).toMatchObject({ mode, uid, gid });
  for (const name of ["kept/new.json", "shared.json", "twin"]) expect(read(name)).toContain("cost");
  expect(drafts()).toEqual([]);
});

test("Ctrl-C in generate leaves no file", async () => {
  const { child, ended } = start("generate -n 9000 -m 9000 -p 0.001 -o big.txt");
  const hasBegun = () => drafts().some((name) => fs.statSync(path(name)).size > 0);
  await vi.waitFor(() => expect(hasBegun()).toBe(true), WAIT);
  child.kill("SIGINT");
  await ended;
  expect([child.signalCode, drafts(), fs.existsSync(path("big.txt"))]).toEqual([
    "SIGINT",
    [],
    false,
  ]);
});

test("a hang-up still writes the result, however often it is repeated", async () => {
  const { child, output, ended } = start("solve large.txt -m ils -t 600 --log -o hung.json");
  await vi.waitFor(() => expect(output.stderr).toContain("best"), WAIT);
  child.kill("SIGHUP");
  await setTimeout(2);
  child.kill("SIGHUP");
  await ended;
  expect(JSON.parse(read("hung.json"))).toMatchObject({ stoppedBy: "cancelled" });
});

test.each(["/dev/stdout", "unopened"])(
  "a second signal ends a write to %s that is stuck",
  async (edits) => {
    const name = `${edits.length}`;
    shell(`mkfifo ${name}.fifo; rm -f unopened; mkfifo unopened`);
    // Opened for reading too, and never read.
    const pipe = fs.openSync(path(`${name}.fifo`), "r+");
    const words = `solve large.txt -m pivot --edits ${edits} -o ${name}.json`.split(" ");
    const child = spawn("node", [bin, ...words], {
      cwd: path("."),
      stdio: ["ignore", pipe, "ignore"],
    });
    const ended = once(child, "exit");
    await vi.waitFor(() => expect(read(`${name}.json`)).toContain("cost"), WAIT);
    child.kill("SIGTERM");
    await setTimeout(200);
    child.kill("SIGTERM");
    expect(await ended).toEqual([null, "SIGTERM"]);
    fs.closeSync(pipe);
  },
);

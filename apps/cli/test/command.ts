import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { randomInstance } from "@bicluster/core";
import { writeInstance } from "@bicluster/io";
import { afterAll } from "vitest";

export const appFolder = fileURLToPath(new URL("..", import.meta.url));
export const bin = join(appFolder, "bin/bicluster.js");
export const bookshop = join(appFolder, "../../examples/data/bookshop.csv");

export function randomMatrix(rows: number, columns: number): string {
  return [...writeInstance(randomInstance({ rows, columns, density: 0.5 }), "matrix")].join("");
}

/** A temporary folder in which to run the built command. Arguments are split at spaces. */
export function sandbox(command = bin) {
  const folder = mkdtempSync(join(tmpdir(), "bicluster-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);

  function start(words: string, input = "") {
    const child = spawn(process.execPath, [command, ...words.split(" ").filter(Boolean)], {
      cwd: folder,
    });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    child.stdin.on("error", () => {}).end(input);
    const ended = new Promise<typeof output & { status: number | null }>((resolve) => {
      child.on("close", (status) => resolve({ ...output, status }));
    });
    return { child, output, ended };
  }

  const run = (words: string, input?: string) => start(words, input).ended;
  return {
    path,
    start,
    run,
    json: async (words: string, input?: string) =>
      JSON.parse((await run(`${words} --json`, input)).stdout),
    write: (name: string, content: string | Uint8Array) => writeFileSync(path(name), content),
    read: (name: string) => readFileSync(path(name), "utf8"),
  };
}

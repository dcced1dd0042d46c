import { InputError, type Instance } from "@bicluster/core";
import { type StoredResult, writeEditsCsv, writeJson, writeMembershipCsv } from "@bicluster/io";
import { checkWritable, isStream, writeTo } from "./files.js";

export interface Solved {
  readonly instance: Instance;
  readonly result: StoredResult;
  readonly title: string;
}

type Render = (solved: Solved) => Iterable<string> | Promise<Iterable<string>>;

export interface ResultFile {
  readonly path: string;
  readonly render: Render;
}

const renderEdits: Render = ({ instance, result }) => writeEditsCsv(instance, result);

function picture(kind: "toSvg" | "toHtml"): Render {
  return async ({ instance, result, title }) => [
    (await import("./pictures.js"))[kind](instance, result, { title }),
  ];
}

const byEnding: readonly [RegExp, Render][] = [
  [/\.json$/i, ({ result }) => writeJson(result)],
  [/\.edits\.csv$/i, renderEdits],
  [/\.csv$/i, ({ result }) => writeMembershipCsv(result)],
  [/\.svg$/i, picture("toSvg")],
  [/\.html?$/i, picture("toHtml")],
];

/** Settles what goes where, and that it can be written, before the solve. */
export function planResultFiles(
  input: string,
  { output = [], edits }: { readonly output?: readonly string[]; readonly edits?: string },
): ResultFile[] {
  const files = output.map((path) => ({ path, render: rendererFor(path) }));
  if (edits !== undefined) {
    if (output.includes(edits))
      throw new InputError(`${edits} is given to both -o and --edits. Give two names.`);
    files.push({ path: edits, render: renderEdits });
  }
  for (const { path } of files) checkWritable(path, [input]);
  // A pipe that is never read must not keep the result from the files.
  return files.toSorted((one, other) => Number(isStream(one.path)) - Number(isStream(other.path)));
}

/** One file that fails does not cost the others. Resolves to the failures. */
export async function writeResultFiles(
  files: readonly ResultFile[],
  solved: Solved,
): Promise<unknown[]> {
  const failures: unknown[] = [];
  for (const { path, render } of files) {
    try {
      await writeTo(path, await render(solved));
    } catch (error) {
      failures.push(error);
    }
  }
  return failures;
}

function rendererFor(path: string): Render {
  const found = byEnding.find(([ending]) => ending.test(path));
  if (found) return found[1];
  throw new InputError(
    `Cannot tell what to write to ${path}. End its name in .json, .csv, .edits.csv, .svg or .html.`,
  );
}

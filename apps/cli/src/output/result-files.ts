import { resolve } from "node:path";
import { type Dataset, InputError } from "@bicluster/core";
import { detailRows, type Findings } from "@bicluster/insight";
import {
  csvLines,
  type StoredResult,
  writeEditsCsv,
  writeJson,
  writeMembershipCsv,
} from "@bicluster/io";
import { checkWritable, isStream, writeTo } from "./files.js";

export interface OutputFlags {
  readonly output?: readonly string[];
  readonly edits?: string;
  readonly details?: string;
}

export interface Solved {
  readonly dataset: Dataset;
  readonly result: StoredResult;
  readonly explain: () => Findings;
  /** The input's path, as it was typed. */
  readonly file: string;
  readonly title: string;
}

type Render = (solved: Solved) => Iterable<string> | Promise<Iterable<string>>;

export interface ResultFile {
  readonly path: string;
  readonly render: Render;
}

const renderEdits: Render = ({ dataset, result }) => writeEditsCsv(dataset.instance, result);
const renderDetails: Render = ({ dataset, explain }) => csvLines(detailRows(dataset, explain()));

function picture(kind: "toSvg" | "toHtml"): Render {
  return async ({ dataset, result, title, file }) => [
    (await import("./pictures.js"))[kind](dataset, result, { title, file }),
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
  { output = [], edits, details }: OutputFlags,
): ResultFile[] {
  const files = output.map((path) => ({ path, render: rendererFor(path) }));
  if (edits !== undefined) files.push({ path: edits, render: renderEdits });
  if (details !== undefined) files.push({ path: details, render: renderDetails });
  for (const { path, render } of files) {
    checkWritable(path, [input]);
    const isTaken = files.some(
      (other) => other.render !== render && resolve(other.path) === resolve(path),
    );
    if (isTaken && !path.startsWith("/dev/"))
      throw new InputError(`${path} is given for two kinds of output. Give two names.`);
  }
  // A pipe that is never read must not keep the result from the files.
  return files.toSorted((one, other) => Number(isStream(one.path)) - Number(isStream(other.path)));
}

/** One file that fails does not cost the others. Resolves to the failures. */
export async function writeResultFiles(
  files: readonly ResultFile[],
  solved: Solved,
): Promise<Error[]> {
  const failures: Error[] = [];
  for (const { path, render } of files) {
    try {
      await writeTo(path, await render(solved));
    } catch (error) {
      failures.push(error as Error);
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

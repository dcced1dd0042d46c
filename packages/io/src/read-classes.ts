import { InputError } from "@bicluster/core";
import Papa from "papaparse";
import { toText } from "./bytes/text.js";
import { noRemarks } from "./remarks.js";

export interface ClassesOptions {
  /** The file's name, for messages. */
  readonly name?: string;
  /** The heading of the column that holds the classes. Default `class`, or else the second. */
  readonly column?: string;
}

/** The mark with which our own CSVs keep a spreadsheet from running a label as a formula. */
const FORMULA_GUARD = /^'(?=[=+\-@\t\r])/;

/**
 * The known classes in a CSV of `label,class`, for `compare`. A blank class is not known, and its
 * line is left out. A list of members or of details serves too; there, a blank stands alone.
 */
export function readClasses(
  bytes: Uint8Array,
  { name = "The file", column }: ClassesOptions = {},
): { label: string; class: string | null }[] {
  const blocks = [...toText(bytes, undefined, noRemarks())];
  const text = blocks.map((block) => block.text).join("\n");
  const lines = Papa.parse<string[]>(text, { skipEmptyLines: "greedy" }).data.map((cells) =>
    cells.map((cell) => cell.trim().normalize()),
  );
  const heading = lines[0] ?? [];
  if (heading.length < 2) {
    throw new InputError(
      `${name} is neither a result nor a CSV of label,class. Give one of those.`,
    );
  }
  const placeOf = (title: string): number =>
    heading.findIndex((cell) => cell.toLowerCase() === title.toLowerCase());
  const isOurs = placeOf("side") === 0 && placeOf("label") === 1;
  const named = placeOf(column ?? (isOurs ? "bicluster" : "class"));
  if (column !== undefined && named < 0) {
    throw new InputError(`${name} has no column "${column}". Give one of ${heading.join(", ")}.`);
  }
  const classAt = named < 0 ? 1 : named;
  // In machine learning a label is a class, so `sample,label` has its members first.
  const labelAt = [placeOf("label"), 0].find((at) => at >= 0 && at !== classAt) ?? 1;
  const hasHeading = named >= 0 || placeOf("label") >= 0;
  const blankIsAlone = isOurs && classAt === placeOf("bicluster");
  return lines.slice(Number(hasHeading)).flatMap((cells) => {
    const [label = "", known] = [cells[labelAt], cells[classAt]];
    if (!known && !blankIsAlone) return [];
    const written = isOurs ? `${cells[0]}:${label.replace(FORMULA_GUARD, "")}` : label;
    return [{ label: written, class: known || null }];
  });
}

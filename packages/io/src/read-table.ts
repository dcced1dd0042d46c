import { InputError, type Table, transposeTable } from "@bicluster/core";
import { withoutDropped } from "./annotation/drop.js";
import { warnOfOutliers } from "./annotation/outliers.js";
import { warnOfFalseTotals, withoutSummaries } from "./annotation/summaries.js";
import { unpack } from "./bytes/unpack.js";
import type { Context } from "./context.js";
import { titles } from "./formats/readers.js";
import { checkLimit } from "./limits.js";
import { type Content, readContent } from "./read-content.js";
import { checkReadOptions, type Format, type ReadOptions } from "./read-options.js";
import { type Choices, noRemarks } from "./remarks.js";
import { checkSurroundings, type Surroundings } from "./surroundings.js";
import { naming } from "./wording.js";

export interface TableReading {
  readonly table: Table;
  /** The format that was read. A table or a sheet is a `matrix`, an `edge-list` or `baskets`. */
  readonly format: Format;
  /** How the file was taken, as in "Read a.csv as a matrix (commas; no header)". */
  readonly origin: string;
  /** What the user should check. */
  readonly warnings: string[];
  readonly choices: Choices;
}

/** Reads a file in any supported format. Bad content or options reject with an `InputError`. */
export async function readTable(
  file: Uint8Array,
  options: ReadOptions = {},
  surroundings: Surroundings = {},
): Promise<TableReading> {
  const bytes = asBytes(file);
  checkReadOptions(options);
  checkSurroundings(surroundings);
  const { name } = options;
  const context = { options, remarks: noRemarks() };
  const { notes, warnings, choices } = context.remarks;
  try {
    const content = await readContent(await unpack(bytes, surroundings), context, surroundings);
    const table = finish(content, context);
    const { format } = content;
    const manner = notes.length > 0 ? ` (${notes.join("; ")})` : "";
    const origin = `Read ${name ?? "the input"} as ${titles[format]}${manner}`;
    return { table, format, origin, warnings, choices };
  } catch (error) {
    throw naming(name, error);
  }
}

/** The tag also knows the arrays of another realm, such as a frame or a test's sandbox. */
function asBytes(file: Uint8Array): Uint8Array {
  if (ArrayBuffer.isView(file) && file[Symbol.toStringTag] === "Uint8Array") return file;
  throw new InputError(
    "The content is no Uint8Array. Give a file's bytes, or a text through TextEncoder.",
  );
}

function finish({ table: read, format }: Content, context: Context): Table {
  const { options, remarks } = context;
  const [rows, columns] = [read.rowLabels.length, read.columnLabels.length];
  if (rows === 0 || columns === 0) {
    throw new InputError("The file holds no data. Give at least one row and one column.");
  }
  checkLimit("vertices", rows + columns);
  // Only a matrix that people lay out as they like can hold summaries and strays.
  const isFreeForm = format === "matrix";
  const tidy = isFreeForm ? withoutSummaries(read, remarks) : read;
  if (options.transpose) remarks.notes.push("transposed");
  const turned = options.transpose ? transposeTable(tidy) : tidy;
  const kept = withoutDropped(turned, context);
  if (!isFreeForm) return kept;
  // A total may add up only once a stray is gone.
  const table = kept === turned ? kept : withoutSummaries(kept, remarks);
  if (!warnOfFalseTotals(table, remarks)) warnOfOutliers(table, remarks);
  return table;
}

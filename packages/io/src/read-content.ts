import { InputError, type Table } from "@bicluster/core";
import { refuseForeign } from "./bytes/foreign.js";
import { startsWith } from "./bytes/signature.js";
import { headOf, toText } from "./bytes/text.js";
import type { Context } from "./context.js";
import { detectFormat } from "./formats/detect-format.js";
import { readers, titles } from "./formats/readers.js";
import { withFolderLabels } from "./formats/ten-x.js";
import { looksLikeNetworkx, readNetworkx } from "./networks/networkx.js";
import type { Format } from "./read-options.js";
import { reporter, type Surroundings } from "./surroundings.js";
import { readRows, splitText } from "./table/read-rows.js";

export interface Content {
  readonly table: Table;
  readonly format: Format;
}

const HEAD_LINES = 200;
const TABLE_OPTIONS = [
  "header",
  "labelColumns",
  "separator",
  "skip",
  "decimal",
  "blank",
  "rowsFrom",
  "columnsFrom",
  "valuesFrom",
] as const;

/** Finds the format of unpacked bytes, and reads them. */
export async function readContent(
  bytes: Uint8Array,
  context: Context,
  surroundings: Surroundings,
): Promise<Content> {
  const { options, remarks } = context;
  const { name = "", format: given } = options;
  refuseForeign(bytes, name);
  if (startsWith(bytes, "PK\x03\x04")) {
    if (given && (readers[given] || given === "npy")) throw cannotBe("xlsx", given);
    return (await import("./workbook/xlsx.js")).readXlsx(bytes, context);
  }
  if (startsWith(bytes, "\x93NUMPY")) {
    if (given && given !== "npy" && given !== "matrix") throw cannotBe("npy", given);
    warnOfTableOptions("npy", context);
    return { table: (await import("./formats/npy.js")).readNpy(bytes), format: "npy" };
  }
  const text = toText(bytes, options.encoding, remarks, reporter("reading", surroundings));
  const head = headOf(text, HEAD_LINES);
  if (head.length === 0) throw new InputError("The file is empty. Give one that holds data.");
  if (given === "xlsx" || options.sheet !== undefined) {
    throw new InputError("The file is text, not a workbook. Leave out --format xlsx and --sheet.");
  }
  if (given === "npy")
    throw new InputError("The file is text, not a NumPy array. Leave out --format.");
  const format = given ?? detectFormat(head, name);
  const read = readers[format];
  if (read) {
    warnOfTableOptions(format, context);
    const table = await read(text, context);
    const { folder } = surroundings;
    const isLabelled = folder && format === "matrix-market";
    return { table: isLabelled ? await withFolderLabels(table, folder, context) : table, format };
  }
  if (/^(table|edge-list)$/.test(format) && !hasTableOptions(context) && looksLikeNetworkx(head)) {
    remarks.notes.push("from networkx");
    return { table: readNetworkx(text, context), format: "edge-list" };
  }
  return readRows(splitText(text, context), context);
}

function cannotBe(found: Format, given: Format): InputError {
  return new InputError(
    `The file is ${titles[found]}, which cannot be ${given}. Leave out --format.`,
  );
}

function hasTableOptions({ options }: Context): boolean {
  return TABLE_OPTIONS.some((name) => options[name] !== undefined);
}

function warnOfTableOptions(format: Format, context: Context): void {
  if (!hasTableOptions(context)) return;
  const remedy = format === "npy" ? "" : " To use them, give --format table.";
  context.remarks.warnings.push(
    `The options for tables do not apply to ${titles[format]}.${remedy}`,
  );
}

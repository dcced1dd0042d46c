import { InputError, type Table, transposeTable } from "@bicluster/core";
import { headOf, type Text, toText } from "./bytes/text.js";
import { startsWith, unpack } from "./bytes/unpack.js";
import { detectFormat } from "./formats/detect-format.js";
import { readGct } from "./formats/gct.js";
import { readSeriesMatrix, readSoft } from "./formats/geo.js";
import { readKonect } from "./formats/konect.js";
import { readMachinePart } from "./formats/machine-part.js";
import { readMatrixMarket } from "./formats/matrix-market.js";
import { readPajek } from "./formats/pajek.js";
import { checkLimit } from "./limits.js";
import { checkReadOptions, type Format, type ReadOptions } from "./read-options.js";
import { readRows, splitText, type TableContent } from "./table/read-rows.js";
import { naming, type Remarks } from "./wording.js";

export interface TableReading {
  readonly table: Table;
  /** The format that was read. A table or a sheet is a `matrix` or an `edge-list`. */
  readonly format: Format;
  /** How the file was taken, as in "Read a.csv as a matrix (commas; no header)". */
  readonly origin: string;
  /** What the user should check. */
  readonly warnings: string[];
}

interface Content {
  readonly table: Table;
  readonly format: Format;
  readonly title: string;
}

const readers: Partial<
  Record<Format, [title: string, read: (text: Text, remarks: Remarks) => Table]>
> = {
  "machine-part": ["a machine-part list", readMachinePart],
  konect: ["a KONECT network", readKonect],
  "matrix-market": ["Matrix Market", readMatrixMarket],
  pajek: ["a Pajek network", readPajek],
  soft: ["a GEO data set", readSoft],
  "series-matrix": ["a GEO series matrix", readSeriesMatrix],
  gct: ["GCT", readGct],
};

/** Reads a file in any supported format. Bad content or options reject with an `InputError`. */
export async function readTable(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<TableReading> {
  checkReadOptions(options);
  const { name } = options;
  const remarks: Remarks = { notes: [], warnings: [] };
  try {
    const { table, format, title } = await readContent(await unpack(bytes), options, remarks);
    const [rows, columns] = [table.rowLabels.length, table.columnLabels.length];
    if (rows === 0 || columns === 0) {
      throw new InputError("The file holds no data. Give at least one row and one column.");
    }
    checkLimit("vertices", rows + columns);
    if (options.transpose) remarks.notes.push("transposed");
    const notes = remarks.notes.length > 0 ? ` (${remarks.notes.join("; ")})` : "";
    return {
      table: options.transpose ? transposeTable(table) : table,
      format,
      origin: `Read ${name ?? "the input"} as ${title}${notes}`,
      warnings: remarks.warnings,
    };
  } catch (error) {
    throw naming(name, error);
  }
}

async function readContent(
  bytes: Uint8Array,
  options: ReadOptions,
  remarks: Remarks,
): Promise<Content> {
  if (startsWith(bytes, "PK\x03\x04")) {
    if (options.format && readers[options.format]) {
      throw new InputError(
        `The file is a workbook, which cannot be ${options.format}. Leave out --format.`,
      );
    }
    const { readXlsx } = await import("./formats/xlsx.js");
    return titled(await readXlsx(bytes, options, remarks));
  }
  const text = toText(bytes, options.encoding, remarks);
  const head = headOf(text, 200);
  if (head.length === 0) throw new InputError("The file is empty. Give one that holds data.");
  if (options.format === "xlsx" || options.sheet !== undefined) {
    throw new InputError("The file is text, not a workbook. Leave out --format xlsx and --sheet.");
  }
  const format = options.format ?? detectFormat(head);
  const reader = readers[format];
  if (!reader) return titled(readRows(splitText(text, options, remarks), options, remarks));
  const [title, read] = reader;
  const { header, labelColumns, separator, skip, decimal, blank } = options;
  if ((header ?? labelColumns ?? separator ?? skip ?? decimal ?? blank) !== undefined) {
    remarks.warnings.push(
      `The options for tables do not apply to ${title}. To use them, give --format table.`,
    );
  }
  return { table: read(text, remarks), format, title };
}

function titled(table: TableContent): Content {
  return { ...table, title: table.format === "matrix" ? "a matrix" : "an edge list" };
}

import { InputError } from "@bicluster/core";
import { unzipSync, zipSync } from "fflate";
import { readSheet } from "read-excel-file/universal";
import { checkLimit } from "../limits.js";
import type { ReadOptions } from "../read-options.js";
import { readRows, type TableContent } from "../table/read-rows.js";
import { quoted, type Remarks } from "../wording.js";

const WORKBOOK = "xl/workbook.xml";
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const LAST_ROW = 1_048_576;

/** Reads one sheet of a workbook like any other table. */
export async function readXlsx(
  bytes: Uint8Array,
  options: ReadOptions,
  remarks: Remarks,
): Promise<TableContent> {
  const parts = await orDamaged(async () => checkedParts(bytes));
  const names = sheetNames(parts[WORKBOOK]);
  const at = findSheet(names, options.sheet ?? 1);
  const archive = zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
  const data = await orDamaged(() => readSheet(archive, at + 1));
  const rows = data.map((cells, row) => ({ cells: cells.map(toCell), line: row + 1 }));
  const others = options.sheet === undefined ? names.slice(1, 6).map(quoted).join(", ") : "";
  remarks.notes.push(`sheet ${quoted(names[at])}${others && `, --sheet picks ${others}`}`);
  try {
    return readRows(
      { rows: rows.slice(options.skip), countLines: () => rows.length },
      options,
      remarks,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const hint = others && ` For another sheet, give --sheet ${others}.`;
    throw new InputError(`Sheet ${quoted(names[at])}: ${error.message}${hint}`);
  }
}

async function orDamaged<Value>(read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("The workbook is cut short or damaged. Save it again, as .xlsx or CSV.");
  }
}

function sheetNames(workbook: Uint8Array): string[] {
  const tags = new TextDecoder()
    .decode(workbook)
    .matchAll(/<(?:\w+:)?sheet\s[^<]*?\bname=(["'])(.*?)\1/g);
  return Array.from(tags, ([, , name]) =>
    name.replace(/&(\w+);/g, (whole, entity) => ENTITIES.get(entity) ?? whole),
  );
}

/** By name, in any case, or else by number. */
function findSheet(names: readonly string[], choice: string | number): number {
  const named = names.findIndex(
    (name) => typeof choice === "string" && name.toLowerCase() === choice.toLowerCase(),
  );
  const at = named >= 0 ? named : Number(choice) - 1;
  if (names[at] !== undefined) return at;
  throw new InputError(
    `The workbook has no sheet ${quoted(`${choice}`)}. Give --sheet one of ${names.map(quoted).join(", ")}.`,
  );
}

/** The library sets no limits, so it gets the parts only once they are unpacked and measured. */
function checkedParts(bytes: Uint8Array): Record<string, Uint8Array> {
  let total = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      total += originalSize;
      checkLimit("workbookBytes", total, "The workbook");
      return true;
    },
  });
  if (!parts[WORKBOOK]) {
    throw new InputError(
      "The file is a zip archive, but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.",
    );
  }
  for (const [name, part] of Object.entries(parts))
    checkExtent(name, new TextDecoder().decode(part));
  return parts;
}

/** One far-off cell makes the library fill the whole rectangle up to it. */
function checkExtent(name: string, xml: string): void {
  let rows = 0;
  let columns = 0;
  const places = /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Za-z]*)([^"'<>]*)["'][^<>]*>/g;
  for (const [tag, letters, digits] of xml.matchAll(places)) {
    const row = Number(digits);
    if (row > LAST_ROW) throw new RangeError("No sheet has such a row.");
    // Formatting alone leaves an empty tag, which takes no room.
    if (tag.endsWith("/>") || letters === "") continue;
    let column = 0;
    for (const letter of letters) column = 26 * column + Number.parseInt(letter, 36) - 9;
    if (row > rows) rows = row;
    if (column > columns) columns = column;
  }
  checkLimit("sheetCells", rows * columns, `The workbook's part ${name}`);
}

function toCell(value: unknown): string {
  if (value instanceof Date) return (value.toJSON() ?? "").replace(/(T00:00:00)?\.000Z$/, "");
  return `${value ?? ""}`;
}

import { InputError } from "@bicluster/core";
import type { Context } from "../context.js";
import { readRows, type TableContent } from "../table/read-rows.js";
import { filledCount, type Row } from "../table/rows.js";
import { scanRows } from "../table/scan.js";
import { listed, quoted } from "../wording.js";
import { rowsOfSheet } from "./sheet-rows.js";
import { findSheet, openWorkbook, type Sheet, type Workbook } from "./sheets.js";

/** Such a sheet explains the others, often in two columns. */
const ABOUT =
  /^\W*(read ?me|notes?|legend|about|info(rmation)?|cover|contents|description|metadata)\W*$/i;
const MOST_SHEETS_TRIED = 10;

/** Reads one sheet of a workbook like any other table. */
export async function readXlsx(bytes: Uint8Array, context: Context): Promise<TableContent> {
  const { options, remarks } = context;
  const workbook = await orDamaged(async () => openWorkbook(bytes));
  const [sheet, all] = await orDamaged(() => chooseSheet(bytes, workbook, options.sheet));
  const names = workbook.sheets.filter(({ path }) => path).map(({ name }) => name);
  Object.assign(remarks.choices, { sheets: names, sheet: sheet.name });
  const others =
    options.sheet === undefined ? listed(names.filter((name) => name !== sheet.name)) : "";
  remarks.notes.push(`sheet ${quoted(sheet.name)}${others && `, --sheet picks ${others}`}`);
  const rows = all.slice(options.skip);
  try {
    return readRows({ rows, scan: scanRows(rows), countLines: () => all.length }, context);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const hint = others && ` For another sheet, give --sheet ${others}.`;
    throw new InputError(`Sheet ${quoted(sheet.name)}: ${error.message}${hint}`);
  }
}

/** The one asked for, or else the first visible worksheet that holds a table. */
async function chooseSheet(
  bytes: Uint8Array,
  workbook: Workbook,
  choice: string | number | undefined,
): Promise<[Sheet, Row[]]> {
  const visible = workbook.sheets.filter(({ path, isHidden }) => path && !isHidden);
  const candidates =
    choice !== undefined || visible.length === 0
      ? [findSheet(workbook, choice ?? 1)]
      : visible.toSorted((a, b) => Number(ABOUT.test(a.name)) - Number(ABOUT.test(b.name)));
  let fallback: [Sheet, Row[]] = [candidates[0], []];
  for (const sheet of candidates.slice(0, MOST_SHEETS_TRIED)) {
    const rows = await rowsOfSheet(bytes, workbook, sheet);
    if (rows.filter((row) => filledCount(row) > 1).length > 1) return [sheet, rows];
    if (fallback[1].length === 0 && rows.length > 0) fallback = [sheet, rows];
  }
  return fallback;
}

async function orDamaged<Value>(read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("The workbook is cut short or damaged. Save it again, as .xlsx or CSV.");
  }
}

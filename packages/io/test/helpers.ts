import { strToU8, zipSync } from "fflate";
import { tableOf } from "#test/tables";
import { type ReadOptions, readDataset } from "../src/index.js";

export const bytesOf = (text: string) => new TextEncoder().encode(text);

/** A reading, with its weights as a table and its edges drawn like `10/01`; `?` is free. */
export async function read(content: string | Uint8Array, options?: ReadOptions) {
  const reading = await readDataset(
    typeof content === "string" ? bytesOf(content) : content,
    options,
  );
  const weights = tableOf(reading.dataset.instance);
  const draw = (weight: number) => (weight > 0 ? "1" : weight < 0 ? "0" : "?");
  const picture = weights.map((line) => line.map(draw).join("")).join("/");
  return { ...reading, ...reading.dataset, weights, picture };
}

type Cell = string | number | boolean | null;

function cellXml(value: Cell, place: string): string {
  if (value === null) return "";
  if (typeof value === "string")
    return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return `<c r="${place}" t="${typeof value === "number" ? "n" : "b"}"><v>${Number(value)}</v></c>`;
}

/** A minimal workbook of sheets up to 26 columns wide. A text stands for a sheet's raw rows. */
export function workbook(
  sheets: Record<string, Cell[][] | string>,
  merged: string[] = [],
): Uint8Array {
  const names = Object.keys(sheets);
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (tag: (name: string, at: number) => string) => names.map(tag).join("");
  const parts: Record<string, string> = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${each((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, at) => `<Relationship Id="s${at}" Type="${type}/worksheet" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
  };
  Object.values(sheets).forEach((sheet, at) => {
    const rowXml = (cells: Cell[], row: number) =>
      `<row r="${row + 1}">${cells.map((value, column) => cellXml(value, `${String.fromCharCode(65 + column)}${row + 1}`)).join("")}</row>`;
    const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join("");
    const rows = typeof sheet === "string" ? sheet : sheet.map(rowXml).join("");
    parts[`xl/worksheets/sheet${at}.xml`] =
      `<worksheet><sheetData>${rows}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
  });
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { mtime: "2020-01-01" });
}

/** A .npy file of version 1 around the bytes of `data`. */
export function npy(type: string, shape: number[], data: ArrayBufferView, isFortran = false) {
  const header = `{'descr': '${type}', 'fortran_order': ${isFortran ? "True" : "False"}, 'shape': (${shape.join(", ")}), }`;
  const start = Buffer.from(`\x93NUMPY\x01\0\x76\0${header.padEnd(117)}\n`, "latin1");
  return Buffer.concat([start, new Uint8Array(data.buffer, data.byteOffset, data.byteLength)]);
}

/** Labels as in `p,q × a,b`, and the annotations of both sides by name. */
export async function margins(content: string | Uint8Array, options?: ReadOptions) {
  const { table, warnings, rowLabels, columnLabels, picture, format } = await read(
    content,
    options,
  );
  const all = [...(table?.rowAnnotations ?? []), ...(table?.columnAnnotations ?? [])];
  const annotations = Object.fromEntries(all.map(({ name, values }) => [name, values.join()]));
  return { labels: `${rowLabels} × ${columnLabels}`, annotations, warnings, picture, format };
}

// The folders of 10x Genomics' Cell Ranger, in which two files label a Matrix Market file.
import type { Table } from "@bicluster/core";
import { toText } from "../bytes/text.js";
import { unpack } from "../bytes/unpack.js";
import type { Context } from "../context.js";
import { checkLimit } from "../limits.js";
import { noRemarks } from "../remarks.js";
import type { Folder } from "../surroundings.js";
import { informative } from "../values/annotations.js";
import { toLabel } from "../values/labels.js";
import { grouped, naming } from "../wording.js";
import { scanTabRows } from "./fields.js";

/** GEO puts a sample's name before each file's. */
const MATRIX = /^(.*?)(matrix|counts)?\.mtx(\.gz)?$/i;
const FEATURE_FIELDS: readonly string[] = ["symbol", "feature type", "chromosome", "start", "end"];

/** Of a folder's files, the Matrix Market file, if there is just one and it has labels beside it. */
export function findMatrixFile(names: readonly string[]): string | undefined {
  const matrices = names.filter((name) => MATRIX.test(name));
  const isLabelled = matrices.length === 1 && findLabelFiles(matrices[0], names).some(Boolean);
  return isLabelled ? matrices[0] : undefined;
}

/** Of a folder's files, those that only label a Matrix Market file among them. */
export function findAllLabelFiles(names: readonly string[]): string[] {
  const matrices = names.filter((name) => MATRIX.test(name));
  return matrices.flatMap((matrix) =>
    findLabelFiles(matrix, names).filter((name) => name !== undefined),
  );
}

/** The table with the labels that stand in files beside it, if any do. */
export async function withFolderLabels(
  table: Table,
  folder: Folder,
  { options, remarks }: Context,
): Promise<Table> {
  const matrix = options.name?.split(/[/\\]/).at(-1) ?? "";
  if (!MATRIX.test(matrix)) return table;
  const files = findLabelFiles(matrix, folder.list());
  const lists = await Promise.all(files.map((name) => (name ? readList(folder, name) : undefined)));
  const sizes = [table.rowLabels.length, table.columnLabels.length];
  const fitsAt = (list: string[][] | undefined, side: number): boolean =>
    list?.length === sizes[side];
  // Other programs write the same files with the cells as rows.
  const isTurned = !fitsAt(lists[0], 0) && fitsAt(lists[0], 1) && fitsAt(lists[1], 0);
  let labelled = table;
  for (const [at, list] of lists.entries()) {
    if (!list) continue;
    const side = isTurned ? 1 - at : at;
    if (!fitsAt(list, side)) {
      remarks.warnings.push(
        `${files[at]} has ${grouped(list.length)} lines for ${grouped(sizes[side])} ` +
          `${side === 0 ? "rows" : "columns"}, and is not used. Check that it belongs to this matrix.`,
      );
      continue;
    }
    remarks.notes.push(`${side === 0 ? "rows" : "columns"} from ${files[at]}`);
    const labels = list.map(([label], number) => label || `${number + 1}`);
    const fields = at === 0 ? FEATURE_FIELDS : [];
    const annotations = informative(
      fields.map((name, k) => ({ name, values: list.map((cells) => cells[k + 1] ?? "") })),
    );
    labelled =
      side === 0
        ? { ...labelled, rowLabels: labels, rowAnnotations: annotations }
        : { ...labelled, columnLabels: labels, columnAnnotations: annotations };
  }
  return labelled;
}

/** The features, called genes before Cell Ranger 3, and the barcodes. */
function findLabelFiles(matrix: string, names: readonly string[]): (string | undefined)[] {
  const prefix = MATRIX.exec(matrix)?.[1] ?? "";
  return ["features|genes", "barcodes"].map((kind) => {
    const rest = new RegExp(`^[._-]?(${kind})\\.(tsv|txt)(\\.gz)?$`, "i");
    return names.find((name) => name.startsWith(prefix) && rest.test(name.slice(prefix.length)));
  });
}

async function readList(folder: Folder, name: string): Promise<string[][]> {
  const bytes = await folder.read(name);
  const lines: string[][] = [];
  try {
    scanTabRows(toText(await unpack(bytes), undefined, noRemarks()), 0, (cells) => {
      checkLimit(
        "vertices",
        lines.push(
          cells
            .toRow()
            .cells.slice(0, 1 + FEATURE_FIELDS.length)
            .map(toLabel),
        ),
      );
    });
  } catch (error) {
    throw naming(name, error);
  }
  return lines;
}

import { InputError } from "@bicluster/core";
import { grouped } from "./wording.js";

/** What `readDataset` refuses to go beyond. */
export const limits = {
  /** Of a file, and again after decompression. */
  bytes: 500_000_000,
  /** Of an xlsx workbook after decompression; its reader holds the sheet in memory. */
  workbookBytes: 200_000_000,
  /** Cells of a matrix, or entries of a list. */
  cells: 100_000_000,
  sheetCells: 10_000_000,
  /** Rows and columns together. */
  vertices: 10_000_000,
  /** Cells in one line of a table. */
  width: 1_000_000,
  /** Characters of a line or of a quoted cell. */
  lineLength: 16_000_000,
  /** Edges of a GraphML, GEXF, GML, SIF or networkx file, which are held until the sides are known. */
  networkEdges: 20_000_000,
  /** Levels of elements in XML, and of lists in GML. */
  depth: 100,
  /** Of a BIOM file, which is parsed whole. */
  jsonBytes: 100_000_000,
} as const;

type Limit = keyof typeof limits;

const wording: Record<Limit, [unit: string, remedy: string]> = {
  bytes: ["bytes", "Keep only the rows or columns of interest."],
  workbookBytes: ["bytes once unpacked", "Save the sheet as CSV."],
  cells: ["cells", "Keep only the rows of interest, or give sparse data as an edge list."],
  sheetCells: ["cells in a sheet", "Clear any stray cells, or save the sheet as CSV."],
  vertices: ["rows and columns", "Check the sizes, or keep only the part of interest."],
  width: ["cells in a line", "Check the line ends, or give the table the other way round."],
  lineLength: ["characters in a line", "Check the line ends and the quotes."],
  networkEdges: ["edges of a network", "Save the edges as a CSV list of pairs."],
  depth: ["levels of nesting", "Export the network again."],
  jsonBytes: ["bytes of JSON", "Convert it: biom convert -i FILE -o table.tsv --to-tsv"],
};

export function checkLimit(limit: Limit, amount: number, subject: string = "The data"): void {
  if (amount <= limits[limit]) return;
  const [unit, remedy] = wording[limit];
  throw new InputError(
    `${subject} is over the limit of ${grouped(limits[limit])} ${unit}. ${remedy}`,
  );
}

import Papa from "papaparse";

/** What a spreadsheet would run as a formula. Plain negative numbers are harmless. */
const FORMULA = /^(?!-\d+(\.\d+)?$)[=+\-@\t\r]/;
/** What would command a terminal that shows the file. Tabs and line ends are a cell's own. */
const CONTROL = /(?![\t\n\r])\p{Cc}/gu;

/** A cell that stays text in a spreadsheet and in a terminal. */
export function toCell(text: string): string {
  if (/^\w[\w.-]*$/.test(text)) return text;
  const visible = text.replace(
    CONTROL,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return Papa.unparse([[visible]], { escapeFormulae: FORMULA, quotes: /[;\t]/.test(text) });
}

/** One line of CSV for each row. Texts are made safe as labels are, and numbers stay numbers. */
export function* csvLines(rows: Iterable<readonly (string | number)[]>): Iterable<string> {
  for (const cells of rows) {
    yield `${cells.map((cell) => (typeof cell === "number" ? cell : toCell(cell))).join(",")}\n`;
  }
}

import { arrowSteps, byId, element, onSubmit, valuesOf } from "../dom.js";
import type { Source } from "../reader/protocol.js";

const FIRST_DRAWING = ["10100100", "01010010", "10100110", "00001001", "01010000", "10001001"];

/** A small grid of check boxes, solved again at every click. */
export function offerGrid(open: (source: Source) => void): void {
  const grid = byId("grid");
  const sizeForm = byId<HTMLFormElement>("grid-size");
  let boxes: HTMLInputElement[][] = [];

  const cells = (): number[][] => boxes.map((line) => line.map(({ checked }) => Number(checked)));
  const solve = (): void => open({ kind: "grid", name: "Your drawing", cells: cells() });

  const createBox = (row: number, column: number, checked: boolean): HTMLInputElement =>
    element("input", {
      type: "checkbox",
      checked,
      ariaLabel: `Row ${row + 1}, column ${column + 1}`,
      // The grid is one stop for the Tab key.
      tabIndex: row + column === 0 ? 0 : -1,
      onfocus: ({ target }) => {
        for (const box of boxes.flat()) box.tabIndex = box === target ? 0 : -1;
      },
      onkeydown: (event) => {
        const step = arrowSteps[event.key];
        if (!step) return;
        event.preventDefault();
        boxes[row + step[0]]?.[column + step[1]]?.focus();
      },
    });
  const rebuild = (drawing: number[][]): void => {
    const { rows, columns = "" } = valuesOf(sizeForm);
    boxes = Array.from({ length: Number(rows) }, (_, row) =>
      Array.from({ length: Number(columns) }, (_, column) =>
        createBox(row, column, drawing[row]?.[column] === 1),
      ),
    );
    grid.style.setProperty("--columns", columns);
    grid.replaceChildren(...boxes.flat());
  };
  const redraw = (drawing: number[][]): void => {
    if (!sizeForm.reportValidity()) return;
    rebuild(drawing);
    solve();
  };

  sizeForm.reset();
  rebuild(FIRST_DRAWING.map((line) => [...line].map(Number)));
  grid.addEventListener("change", solve);
  sizeForm.addEventListener("change", () => redraw(cells()));
  onSubmit(sizeForm, () => redraw(cells()));
  byId("clear-grid").addEventListener("click", () => redraw([]));
  byId("choose-draw").addEventListener("change", solve);
}

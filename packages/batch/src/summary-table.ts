import type { MethodSummary } from "./summary.js";

/** As lines of text: one table for each objective, with a row for each method. */
export function summaryTable(summary: readonly MethodSummary[]): string[] {
  const fixed = (value: number, digits: number): string =>
    Number.isNaN(value) ? "-" : value.toFixed(digits);
  return [...new Set(summary.map(({ objective }) => objective))].flatMap((objective) => {
    const [measure, digits] = objective === "edits" ? ["cost", 2] : [objective, 4];
    const table = [
      ["method", "runs", "errors", "optimal", "best", `mean ${measure}`, "mean seconds"],
      ...summary
        .filter((row) => row.objective === objective)
        .map(({ method, runs, errors, optimal, best, mean, meanSeconds }) =>
          [method, runs, errors, optimal, best, fixed(mean, digits), fixed(meanSeconds, 2)].map(
            String,
          ),
        ),
    ];
    const widths = table[0].map((_, at) => Math.max(...table.map((cells) => cells[at].length)));
    return table.map((cells) =>
      cells
        .map((cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at])))
        .join("  "),
    );
  });
}

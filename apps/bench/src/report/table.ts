import { availableParallelism, cpus } from "node:os";

type PrintRow = (...cells: readonly (string | number)[]) => void;

const LEAST_WIDTH = 8;

/** Starts a Markdown table. Rows print as they come, so a long run shows its progress. */
export function printTable(headers: readonly string[], firstWidth: number = 16): PrintRow {
  const widths = headers.map((header, at) =>
    Math.max(header.length, at === 0 ? firstWidth : LEAST_WIDTH),
  );
  const row: PrintRow = (...cells) => {
    const padded = widths.map((width, at) => {
      const text = `${cells[at] ?? ""}`;
      return at === 0 ? text.padEnd(width) : text.padStart(width);
    });
    console.log(`| ${padded.join(" | ")} |`);
  };
  console.log();
  row(...headers);
  row(...widths.map((width, at) => "-".repeat(width - 1) + (at === 0 ? "-" : ":")));
  return row;
}

export function printNote(text: string): void {
  console.log(`\n${text}`);
}

export function printMachine(): void {
  const processor = cpus()[0]?.model ?? "unknown processor";
  console.log(`${processor}; cores available: ${availableParallelism()}; Node ${process.version}`);
}

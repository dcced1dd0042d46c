import type { Dataset, WeighOptions } from "@bicluster/core";
import { weighedRows } from "@bicluster/weights";
import { countScale, measurementScale, type RowValues, type Values } from "./value-scale.js";

/** A scale is fitted to evenly spaced rows that hold about this many values. */
const SAMPLE = 300_000;

/** A data set's values as they were weighed, or nothing if they only mark its edges. */
export function valuesOf(dataset: Dataset): Values | undefined {
  const { table, weighing = {}, threshold } = dataset;
  const reader = weighedRows(dataset)?.reader;
  if (!table || !reader) return undefined;
  const ofRow: RowValues = (row, visit) => {
    const count = reader.read(row);
    for (let at = 0; at < count; at++) visit(reader.columns[at], reader.values[at]);
  };
  const { rows, columns } = dataset.instance;
  const listed = table.values.layout === "sparse" ? table.values.value.length : rows * columns;
  const kept = new Int32Array(rows).map((_, row) => row).filter((row) => !dataset.setAside?.[row]);
  const sorted = sample(kept, Math.ceil((listed * kept.length) / rows / SAMPLE), ofRow);
  const positive = sorted.subarray(sorted.findLastIndex((value) => value <= 0) + 1);
  const varies = (values: Float64Array): boolean => values[0] !== values[values.length - 1];

  const steps = describeSteps(weighing);
  if (!(sorted[0] < 0) && !threshold && !isCentred(dataset)) {
    if (!varies(positive)) return undefined;
    const title = positive.every(Number.isInteger) ? "Count" : steps;
    return { kind: "counts", title, ofRow, scale: countScale(positive) };
  }
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  if (sorted.every((value) => value === least || value === most)) return undefined;
  const scale = measurementScale(sorted, isCentred(dataset) ? 0 : (threshold ?? 0));
  return { kind: "measurements", title: steps, ofRow, scale };
}

function sample(rows: Int32Array, stride: number, ofRow: RowValues): Float64Array {
  const values: number[] = [];
  for (let at = 0; at < rows.length; at += Math.max(1, stride)) {
    ofRow(rows[at], (_, value) => {
      if (Number.isFinite(value)) values.push(value);
    });
  }
  return Float64Array.from(values).sort();
}

export function isCentred({ weighing }: Dataset): boolean {
  return (weighing?.center ?? "none") !== "none";
}

const centrings = {
  rows: "rows centred",
  columns: "columns centred",
  both: "rows and columns centred",
  none: "",
};
const scalings = { rows: "rows scaled", all: "in standard deviations", none: "" };

function describeSteps({ transform, center = "none", scale = "none" }: WeighOptions): string {
  const value = transform === "log" ? "log2(1 + value)" : "Value";
  return [value, centrings[center], scalings[scale]].filter(Boolean).join(", ");
}

import { ALONE, type Result, type Table, type WeighOptions } from "@bicluster/core";
import { type Agreement, compare, type Grouping, type SideName } from "@bicluster/insight";
import { presetFor, weigh, weighedRows } from "@bicluster/weights";
import { ensure } from "../check.js";
import { inApps, run } from "../processes.js";
import type { Case } from "./cases.js";

type Groups = Record<SideName, number[]>;

interface RivalRun extends Agreement {
  readonly seconds: number;
  readonly groups: Groups;
}

interface Rivals {
  readonly spectral: readonly RivalRun[];
  readonly kMeans: readonly RivalRun[];
  /** scikit-learn's scores for our answer, and its consensus with the first spectral run. */
  readonly ours: Agreement;
  readonly consensus: number;
}

const ROUNDING = 1e-9;

/**
 * Runs the rivals with the true number of classes, on the rows that the preset keeps. Also checks
 * that `compare` gives `result` the scores that scikit-learn gives it.
 */
export function runScikit(
  python: string,
  known: Case,
  result: Result,
  seeds: readonly number[],
): Rivals {
  const { table, preset, side, classes } = known;
  const { transform, topRows, center, scale } = presetFor(table, preset).options;
  const amounts = entriesOf(table, { transform, topRows });
  const [rowsKept, values] = [amounts.kept, amounts.entries[2]];
  const least = values.reduce((min, value) => Math.min(min, value), 0);
  amounts.entries[2] = values.map((value) => value - least);
  const prepared = center && entriesOf(table, { transform, topRows, center, scale }).entries;
  const rows = groupsOf(result, "rows");
  const ours = { rows: rowsKept.map((row) => rows[row]), columns: groupsOf(result, "columns") };
  const k = new Set(classes).size;
  const task = { k, side, classes, seeds, ours, amounts: amounts.entries, prepared };
  const rivals: Rivals = JSON.parse(
    run(python, [inApps("bench/tools/scikit.py")], JSON.stringify(task)).output,
  );

  const { ari, nmi } = agreementOf(known, result);
  const { consensus } = compare(groupingOf(ours), groupingOf(rivals.spectral[0].groups));
  const differences = [
    ari - rivals.ours.ari,
    nmi - rivals.ours.nmi,
    Number(consensus) - rivals.consensus,
  ];
  ensure(
    differences.every((difference) => Math.abs(difference) < ROUNDING),
    `on ${known.file}, compare's ARI, NMI and consensus differ from scikit-learn's by ${differences.join(", ")}`,
  );
  return rivals;
}

export function agreementOf({ side, classes }: Case, result: Result): Agreement {
  const [prefix, labels] =
    side === "rows" ? ["row", result.rowLabels] : ["column", result.columnLabels];
  const known = labels.map((label, at) => ({ label: `${prefix}:${label}`, class: classes[at] }));
  return compare(result, known)[side] as Agreement;
}

/** The rows that count, and the values in them. scikit-learn takes no missing value, so one is 0. */
function entriesOf(table: Table, steps: WeighOptions): { kept: number[]; entries: number[][] } {
  const dataset = weigh(table, steps);
  const { reader } = weighedRows(dataset) as NonNullable<ReturnType<typeof weighedRows>>;
  const kept = [...table.rowLabels.keys()].filter((row) => !dataset.setAside?.[row]);
  const [rows, columns, values]: number[][] = [[], [], []];
  for (const [place, row] of kept.entries()) {
    for (let at = 0, count = reader.read(row); at < count; at++) {
      rows.push(place);
      columns.push(reader.columns[at]);
      values.push(reader.values[at] || 0);
    }
  }
  return { kept, entries: [rows, columns, values] };
}

function groupsOf({ instance, biclusters }: Result, side: SideName): number[] {
  const groups = new Array<number>(instance[side]).fill(ALONE);
  for (const [at, bicluster] of biclusters.entries()) {
    for (const member of bicluster[side]) groups[member] = at;
  }
  return groups;
}

function groupingOf({ rows, columns }: Groups): Grouping {
  const of = (groups: number[], group: number): number[] =>
    [...groups.keys()].filter((at) => groups[at] === group);
  return {
    rowLabels: [...rows.keys()].map(String),
    columnLabels: [...columns.keys()].map(String),
    biclusters: [...new Set(rows)]
      .filter((group) => group !== ALONE)
      .map((group) => ({ rows: of(rows, group), columns: of(columns, group) })),
  };
}

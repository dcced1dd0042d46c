import { createRandom, createTable, type Random } from "@bicluster/core";
import { type AnalyseOptions, analyse } from "@bicluster/runner";
import { upTo } from "../report/numbers.js";
import { printTable } from "../report/table.js";

interface Kind {
  readonly name: string;
  readonly options: AnalyseOptions;
  /** A cell's value. `lift` is 1 inside a planted block, −1 outside, and 0 in pure noise. */
  value(random: Random, lift: number, row: number): number;
}

const [ROWS, COLUMNS, BLOCKS] = [30, 15, 3];
const LEVEL = 0.05;
/** With these, p < 0.05 means that none was as good as the data, which chance gives to 1 in 25. */
const SHUFFLES = 24;
const WORK = 3e5;

const normal = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random.float())) * Math.cos(2 * Math.PI * random.float());
const successes = (random: Random, chance: number): number =>
  upTo(40).filter(() => random.float() < chance).length;

const kinds: readonly Kind[] = [
  {
    name: "0/1, edits",
    options: {},
    value: (random, lift) => Number(random.float() < 0.45 + 0.35 * lift),
  },
  {
    name: "0/1 with hubs, network",
    options: { preset: "network" },
    value: (random, lift, row) => Number(random.float() < (row % 5 ? 0.3 : 0.5) * (1 + 0.9 * lift)),
  },
  {
    name: "counts, weighted network",
    options: { preset: "network", weighted: true },
    value: (random, lift, row) => successes(random, (row % 5 ? 0.02 : 0.08) * (1 + 0.8 * lift)),
  },
  {
    name: "intensities, expression",
    options: { preset: "expression" },
    value: (random, lift, row) => 2 ** (5 + (row % 7) + lift + normal(random)),
  },
];

/** How often `significance` finds structure in tables that have none, and in tables that have. */
export async function countAlarms(tables: number, filter: RegExp = /./): Promise<void> {
  const row = printTable(
    ["data", "noise tables", `p < ${LEVEL}`, "planted tables", `p < ${LEVEL}`],
    24,
  );
  const planted = Math.ceil(tables / 10);
  for (const kind of kinds.filter(({ name }) => filter.test(name))) {
    const blocks = (r: number, column: number): number => (r % BLOCKS === column % BLOCKS ? 1 : -1);
    row(
      kind.name,
      tables,
      await alarms(kind, tables, () => 0),
      planted,
      await alarms(kind, planted, blocks),
    );
  }
}

async function alarms(
  { options, value }: Kind,
  tables: number,
  liftAt: (row: number, column: number) => number,
): Promise<number> {
  let count = 0;
  for (const seed of upTo(tables)) {
    const random = createRandom(-seed);
    const values = upTo(ROWS).map((row) =>
      upTo(COLUMNS).map((column) => value(random, liftAt(row, column), row)),
    );
    const effort = { method: "search", workLimit: WORK, threads: 0, seed } as const;
    const { result } = await analyse(createTable(values), {
      ...options,
      ...effort,
      significance: SHUFFLES,
    });
    count += Number((result.significance?.p ?? 1) < LEVEL);
  }
  return count;
}

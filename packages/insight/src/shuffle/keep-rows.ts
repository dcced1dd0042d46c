import {
  DenseBuilder,
  type Random,
  RowReader,
  SparseBuilder,
  shuffle,
  type Table,
} from "@bicluster/core";

/** Puts each row's values in a random order of its own. Missing values stay where they are. */
export function keepRows(table: Table, random: Random): Table {
  return (table.values.layout === "dense" ? shuffleDense : shuffleSparse)(table, random);
}

function shuffleDense(table: Table, random: Random): Table {
  const [reader, builder] = [new RowReader(table), new DenseBuilder()];
  for (let row = 0; row < table.rowLabels.length; row++) {
    reader.read(row);
    const present = shuffle(
      reader.values.filter((value) => !Number.isNaN(value)),
      random,
    );
    let next = 0;
    for (const value of reader.values) builder.push(Number.isNaN(value) ? value : present[next++]);
  }
  return builder.toTable(table);
}

function shuffleSparse(table: Table, random: Random): Table {
  const [reader, builder] = [new RowReader(table), new SparseBuilder()];
  const { columns, values } = reader;
  for (let row = 0; row < table.rowLabels.length; row++) {
    const listed = Array.from({ length: reader.read(row) }, (_, at) => at);
    const taken = new Set(listed.filter((at) => Number.isNaN(values[at])).map((at) => columns[at]));
    for (const at of listed) {
      let column = columns[at];
      if (!Number.isNaN(values[at])) {
        do column = random.below(columns.length);
        while (taken.has(column));
        taken.add(column);
      }
      builder.add(row, column, values[at]);
    }
  }
  return builder.toTable(table);
}

// Two-mode networks of Pajek (Batagelj and Mrvar), as .net files or inside .paj projects.
import { InputError, numberedLabels, type Table } from "@bicluster/core";
import type { Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { checkLimit } from "../limits.js";
import { kindOf } from "../table/cell.js";
import type { Row } from "../table/rows.js";
import { Entries } from "../values/entries.js";
import { toLabel } from "../values/labels.js";
import { faultAt, quoted, truncated } from "../wording.js";
import { countAt, fieldRows, indexAt, valueAt } from "./fields.js";

interface Network {
  readonly vertices: number;
  /** The first `rows` vertices are the rows. */
  readonly rows: number;
  readonly names: Map<number, string>;
  readonly entries: Entries;
}

interface Section {
  read(line: Row): void;
  end?(): void;
}

const NEXT_OBJECT = /^\*(network|vertices|partition|vector|permutation|cluster|hierarchy)$/;

export function readPajek(text: Text, context: Context): Table {
  const lines = fieldRows(text, "%");
  const network = findNetwork(lines);
  const { vertices, rows, names, entries } = network;
  let section: Section | undefined;
  for (const line of lines) {
    const keyword = line.cells[0].toLowerCase();
    if (NEXT_OBJECT.test(keyword)) break;
    if (keyword.startsWith("*")) {
      section?.end?.();
      section = openSection(keyword, line, network);
    } else if (section) section.read(line);
    else names.set(indexAt(line, 0, "vertex", vertices), toLabel(line.cells[1] ?? ""));
  }
  if (!section) throw truncated("no *Edges, *Arcs or *Matrix follows the vertices");
  section.end?.();
  if (names.size < vertices) entries.checkClaim(rows, vertices - rows);
  const labels = numberedLabels(vertices).map((number, vertex) => names.get(vertex) || number);
  return entries.toTable(
    { rowLabels: labels.slice(0, rows), columnLabels: labels.slice(rows) },
    context,
  );
}

/** Moves on to the first `*Vertices` with two numbers. */
function findNetwork(lines: Iterator<Row>): Network {
  let oneMode: Row | undefined;
  for (let next = lines.next(); !next.done; next = lines.next()) {
    const line = next.value;
    if (line.cells[0].toLowerCase() !== "*vertices") continue;
    oneMode ??= line;
    if (!/^\d/.test(line.cells[2] ?? "")) continue;
    const vertices = countAt(line, 1, "the number of vertices");
    checkLimit("vertices", vertices, `The size on line ${line.line}`);
    const rows = indexAt(line, 2, "the number of rows", vertices - 1) + 1;
    return { vertices, rows, names: new Map(), entries: new Entries() };
  }
  if (!oneMode)
    throw new InputError("No line starts with *Vertices. Give a Pajek two-mode network.");
  throw faultAt(
    oneMode.line,
    'this network is one-mode, not bipartite. A two-mode one starts "*Vertices N N1", ' +
      "where the first N1 vertices are the rows.",
  );
}

function openSection(keyword: string, start: Row, network: Network): Section {
  if (/^\*(edges|arcs)$/.test(keyword)) {
    return {
      read: (line) =>
        link(network, line, 1, kindOf(line.cells[2]) === "number" ? valueAt(line, 2) : 1),
    };
  }
  if (/^\*(edges|arcs)list$/.test(keyword)) {
    return {
      read(line: Row): void {
        for (let at = 1; at < line.cells.length; at++) link(network, line, at, 1);
      },
    };
  }
  if (keyword === "*matrix") return matrixSection(start, network);
  throw faultAt(
    start.line,
    `the section ${quoted(start.cells[0])} is unknown. Use *Edges, *Arcs, their list forms or *Matrix.`,
  );
}

/** Joins the line's first vertex to the one in field `at`. */
function link({ vertices, rows, entries }: Network, line: Row, at: number, value: number): void {
  const one = indexAt(line, 0, "vertex", vertices);
  const other = indexAt(line, at, "vertex", vertices);
  if (one < rows === other < rows) {
    throw faultAt(
      line.line,
      `vertices ${one + 1} and ${other + 1} are on the same side, as the rows are 1 to ${rows}. ` +
        "Remove the pair, or correct *Vertices.",
    );
  }
  entries.add(Math.min(one, other), Math.max(one, other) - rows, value);
}

/** The rows × columns values in order. Long rows may be wrapped. */
function matrixSection(start: Row, { vertices, rows, entries }: Network): Section {
  const columns = vertices - rows;
  const claim = `the *Matrix on line ${start.line} needs ${rows} × ${columns} values`;
  let cell = 0;
  return {
    read(line: Row): void {
      for (let at = 0; at < line.cells.length; at++, cell++) {
        if (cell === rows * columns)
          throw faultAt(line.line, `${claim}, but more follow. Correct *Vertices.`);
        entries.add(Math.floor(cell / columns), cell % columns, valueAt(line, at));
      }
    },
    end(): void {
      if (cell < rows * columns) throw truncated(`${claim}, but ${cell} follow`);
    },
  };
}

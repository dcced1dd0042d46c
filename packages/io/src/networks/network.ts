import { InputError, type Table } from "@bicluster/core";
import type { Context } from "../context.js";
import { checkLimit } from "../limits.js";
import { UNNAMED, Vertices } from "../table/vertices.js";
import { Facts } from "../values/annotations.js";
import { Entries } from "../values/entries.js";
import { toLabel } from "../values/labels.js";
import { counted, quoted } from "../wording.js";
import { type Edges, sidesByAttribute, sidesByColouring, sidesByDirection } from "./find-sides.js";

/** The attributes that may hold a node's label, in order of preference. */
const LABEL_NAMES: readonly string[] = ["name", "label", "Name", "Label", "shared name"];
const UNSURE_SIDES: string =
  "Nothing marks the sides of this network, and its separate parts may be turned differently. " +
  'Give each node an attribute "bipartite" of 0 or 1, or list every edge from the same side.';

/** A graph as network formats give it: one set of nodes, whose two sides are still to be found. */
export class Network {
  isDirected: boolean = false;
  /** Whether an undirected graph that is not bipartite is read like any list of pairs. */
  mayBeOneMode: boolean = false;
  readonly #ids: Vertices = new Vertices();
  readonly #facts: Facts = new Facts();
  readonly #edges: Edges & { values: number[] } = { sources: [], targets: [], values: [] };

  /** The number of the node, which is added if it is new. */
  node(id: string | undefined): number {
    const node = this.#ids.numberOf(id ?? "");
    if (node !== UNNAMED) return node;
    throw new InputError("A node or an end of an edge has no id. Export the network again.");
  }

  describe(node: number, attribute: string, value: string): void {
    this.#facts.add(attribute, node, toLabel(value));
  }

  addEdge(source: string | undefined, target: string | undefined, value: number): void {
    this.#edges.sources.push(this.node(source));
    this.#edges.targets.push(this.node(target));
    checkLimit("networkEdges", this.#edges.values.push(value));
  }

  toTable(context: Context): Table {
    const ids = this.#ids.labels;
    const { sources, targets, values } = this.#edges;
    const attributes = this.#facts.toAnnotations([...ids.keys()]);
    const naming = LABEL_NAMES.flatMap((name) =>
      attributes.filter((other) => other.name === name),
    )[0];
    const labels = ids.map((id, node) => naming?.values[node] || id);
    const marked = sidesByAttribute(attributes, this.#edges);
    if (marked) context.remarks.notes.push(`sides by ${quoted(marked.attribute.name)}`);
    const [isRow, isColumn] = marked?.sides ?? this.#unmarkedSides(labels, context);

    const [rows, columns] = [isRow, isColumn].map((has) =>
      [...ids.keys()].filter((node) => has[node]),
    );
    const [rowOf, columnOf] = [rows, columns].map((nodes) => {
      const places = new Int32Array(ids.length);
      for (const [place, node] of nodes.entries()) places[node] = place;
      return places;
    });
    const entries = new Entries();
    for (const [at, source] of sources.entries()) {
      const [row, column] = isRow[source] ? [source, targets[at]] : [targets[at], source];
      entries.add(rowOf[row], columnOf[column], values[at]);
    }
    const annotationsOf = (nodes: readonly number[]): Table["rowAnnotations"] =>
      this.#facts
        .toAnnotations(nodes)
        .filter(({ name }) => name !== naming?.name && name !== marked?.attribute.name);
    const margins = {
      rowLabels: rows.map((node) => labels[node]),
      columnLabels: columns.map((node) => labels[node]),
      rowAnnotations: annotationsOf(rows),
      columnAnnotations: annotationsOf(columns),
    };
    return entries.toTable(margins, context);
  }

  #unmarkedSides(labels: readonly string[], { remarks }: Context): Uint8Array[] {
    const byDirection = sidesByDirection(labels.length, this.#edges);
    const shared = labels.filter((_, node) => byDirection.every((side) => side[node]));
    if (shared.length > 0 && !this.isDirected) {
      const coloured = sidesByColouring(labels.length, this.#edges);
      if (typeof coloured !== "number") {
        remarks.notes.push("sides found from the edges");
        if (coloured.parts > 1) remarks.warnings.push(UNSURE_SIDES);
        return coloured.sides;
      }
      if (!this.mayBeOneMode) {
        throw new InputError(
          `The network is not bipartite: ${quoted(labels[coloured])} lies on a cycle of odd length. ` +
            "Give a two-mode network, or save the edges as a list to take their ends as two sides.",
        );
      }
    }
    remarks.notes.push("sources as rows");
    if (shared.length > 0) {
      remarks.warnings.push(
        `Both sources and targets: ${counted(shared.length, "node")}, such as ${quoted(shared[0])}. ` +
          "Each is read as a row and also as a column.",
      );
    }
    return byDirection;
  }
}

// What networkx's write_edgelist gives by default: two nodes, then their edge's data as a dict.
import type { Table } from "@bicluster/core";
import { type Line, linesOf, type Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { faultAt } from "../wording.js";
import { Network } from "./network.js";
import { weightOf } from "./weight.js";

/** NumPy 2 prints a number as `np.float64(2.5)`. */
const ENTRY = /['"](\w+)['"]: *(?:np\.\w+\()?['"]?([^,'"})]*)/g;

export function readNetworkx(source: Text, context: Context): Table {
  const network = new Network();
  // Its undirected graphs list an edge from either end.
  network.mayBeOneMode = true;
  for (const { text, line } of linesOf(source)) {
    if (text.startsWith("#")) continue;
    const edge = splitEdge(text);
    if (edge?.ends.length !== 2) {
      throw faultAt(
        line,
        "expected two names and {…}. If names hold spaces, write the list with delimiter='\\t'.",
      );
    }
    const data = new Map(Array.from(edge.data.matchAll(ENTRY), ([, name, value]) => [name, value]));
    network.addEdge(edge.ends[0], edge.ends[1], weightOf(data));
  }
  return network.toTable(context);
}

export function looksLikeNetworkx(head: readonly Line[]): boolean {
  const first = head.find(({ text }) => !text.startsWith("#"));
  return (splitEdge(first?.text ?? "")?.ends.length ?? 0) >= 2;
}

/** The character before the dict is the separator. */
function splitEdge(text: string): { ends: string[]; data: string } | undefined {
  const at = text.search(/[ \t,;|]\{(['"]|\}\s*$)/);
  if (at < 0 || !text.trimEnd().endsWith("}")) return undefined;
  return { ends: text.slice(0, at).split(text[at]), data: text.slice(at + 1) };
}

// GraphML, as igraph, networkx, Gephi, Cytoscape and yEd write it.
import { InputError, type Table } from "@bicluster/core";
import type { Text } from "../bytes/text.js";
import { type Element, visitXml } from "../bytes/xml.js";
import type { Context } from "../context.js";
import { Network } from "./network.js";
import { weightOf } from "./weight.js";

/** Each is looked at for every node and edge. */
const MOST_DEFAULTS = 200;

interface Key {
  readonly name: string;
  readonly owner: string;
  fallback?: string;
}

export function readGraphml(text: Text, context: Context): Table {
  const network = new Network();
  const keys = new Map<string | undefined, Key>();
  const defaults: Key[] = [];
  /** The data of the nodes and the edge that are open. A node may hold a graph of its own. */
  const open: Map<string, string>[] = [];
  let graphs = 0;

  const begin = ({ name, attributes, parent }: Element): void => {
    if (name === "graph" && parent?.name === "graphml" && ++graphs === 1) {
      network.isDirected = attributes.edgedefault === "directed";
    } else if (name === "key") {
      const { id, for: owner = "all", "attr.name": title = id ?? "" } = attributes;
      keys.set(id, { name: title, owner });
    } else if (name === "hyperedge") {
      throw new InputError("The network has hyperedges. Export it with each as a node of its own.");
    } else if (name === "node" || name === "edge") {
      if (name === "node" && graphs === 1) network.node(attributes.id);
      open.push(new Map());
    }
  };
  const end = ({ name, attributes, parent, text: value }: Element): void => {
    const key = keys.get(name === "default" ? parent?.attributes.id : attributes.key);
    if (name === "default" && key && defaults.length < MOST_DEFAULTS) {
      key.fallback = value;
      defaults.push(key);
    } else if (name === "data" && /^(node|edge)$/.test(parent?.name ?? "")) {
      open.at(-1)?.set(key?.name ?? attributes.key ?? "", value);
    } else if (name === "NodeLabel" && !open.at(-1)?.get("label")) open.at(-1)?.set("label", value);
    else if (name === "node" || name === "edge") {
      const data = open.pop() ?? new Map<string, string>();
      if (graphs !== 1) return;
      for (const { name: title, owner, fallback = "" } of defaults) {
        if ((owner === name || owner === "all") && !data.has(title)) data.set(title, fallback);
      }
      if (name === "edge") network.addEdge(attributes.source, attributes.target, weightOf(data));
      else
        for (const [title, fact] of data)
          network.describe(network.node(attributes.id), title, fact);
    }
  };
  visitXml(text, { open: begin, close: end });
  if (graphs > 1)
    context.remarks.warnings.push(`The file holds ${graphs} graphs. Only the first is read.`);
  return network.toTable(context);
}

// GEXF, as Gephi and networkx write it. Changes over time are not followed.
import type { Table } from "@bicluster/core";
import type { Text } from "../bytes/text.js";
import { type Element, visitXml } from "../bytes/xml.js";
import type { Context } from "../context.js";
import { Network } from "./network.js";
import { weightOf } from "./weight.js";

export function readGexf(text: Text, context: Context): Table {
  const network = new Network();
  /** By class and id, as in `node 0`. */
  const titles = new Map<string, string>();
  const edgeData = new Map<string, string>();
  const open = ({ name, attributes, parent }: Element): void => {
    const { id, label, title, value = "", weight } = attributes;
    if (name === "graph") network.isDirected = attributes.defaultedgetype === "directed";
    else if (name === "attribute") titles.set(`${parent?.attributes.class} ${id}`, title ?? "");
    else if (name === "node") network.describe(network.node(id), "label", label ?? "");
    else if (name === "edge") {
      edgeData.clear();
      if (weight !== undefined) edgeData.set("weight", weight);
    } else if (name === "attvalue") {
      const [owner, key = ""] = [parent?.parent, attributes.for ?? id];
      const attribute = titles.get(`${owner?.name} ${key}`) || key;
      if (owner?.name === "node")
        network.describe(network.node(owner.attributes.id), attribute, value);
      else edgeData.set(attribute, value);
    }
  };
  const close = ({ name, attributes }: Element): void => {
    if (name === "edge") network.addEdge(attributes.source, attributes.target, weightOf(edgeData));
  };
  visitXml(text, { open, close });
  return network.toTable(context);
}

// Cytoscape's simple interaction format: a source, a relation and one or more targets.
import type { Table } from "@bicluster/core";
import { headOf, type Line, linesOf, type Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { words } from "../table/rows.js";
import { faultAt } from "../wording.js";
import { Network } from "./network.js";

const RELATION =
  /^(pp|pd|pr|rc|cr|gl|pm|mp|binds|inhibits|activates|targets|regulates|interacts([ _-]with)?|controls-[\w-]+|in-complex-with)$/;
const LINES_JUDGED = 200;

export function readSif(text: Text, context: Context): Table {
  // With any tab in the file, names may hold spaces.
  const usesTabs = headOf(text, LINES_JUDGED).some((line) => line.text.includes("\t"));
  const network = new Network();
  network.isDirected = true;
  for (const line of linesOf(text)) {
    const [source, relation, ...targets] = fieldsOf(line.text, usesTabs);
    if (source.startsWith("#") || /^(source|participant_a)$/i.test(source)) continue;
    if (relation !== undefined && targets.length === 0) {
      throw faultAt(
        line.line,
        "expected a source, a relation and a target. For bare pairs, give --format edge-list.",
      );
    }
    network.node(source);
    for (const target of targets) network.addEdge(source, target, 1);
  }
  return network.toTable(context);
}

/** Every line with more than a node has one of the usual relations in second place. */
export function looksLikeSif(head: readonly Line[]): boolean {
  const usesTabs = head.some(({ text }) => text.includes("\t"));
  const isLink = ({ text }: Line): boolean => {
    const fields = fieldsOf(text, usesTabs);
    return fields.length > 2 && RELATION.test(fields[1]) && !/^[-\d.]+$/.test(fields[2]);
  };
  const links = head.filter(({ text }) => /\S\s+\S/.test(text));
  return links.length > 1 && links.every(isLink);
}

function fieldsOf(text: string, usesTabs: boolean): string[] {
  return usesTabs ? text.trim().split(/\t+/) : words(text);
}

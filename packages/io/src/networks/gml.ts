// GML (Himsolt): keys and values, where a value is a number, a quoted text or a list in brackets.
import type { Table } from "@bicluster/core";
import { linesOf, type Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { checkLimit } from "../limits.js";
import { faultAt, truncated } from "../wording.js";
import { Network } from "./network.js";
import { weightOf } from "./weight.js";

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", quot: '"', lt: "<", gt: ">" };
const LAST_CODE_POINT = 0x10ffff;

export function readGml(text: Text, context: Context): Table {
  const network = new Network();
  const lists: { key: string; fields: Map<string, string> }[] = [];
  let key: string | undefined;
  for (const [token, line] of tokensOf(text)) {
    if (token === "]") {
      const list = lists.pop();
      if (!list || key !== undefined)
        throw faultAt(line, "a bracket closes too early. Correct the line.");
      if (lists.length === 1 && lists[0].key === "graph") addMember(network, list.key, list.fields);
      if (lists.length === 0 && list.key === "graph") {
        network.isDirected = list.fields.get("directed") === "1";
        return network.toTable(context);
      }
    } else if (key === undefined) key = token;
    else {
      if (token === "[")
        checkLimit("depth", lists.push({ key, fields: new Map() }), `Line ${line}`);
      else lists.at(-1)?.fields.set(key, unquoted(token));
      key = undefined;
    }
  }
  throw truncated("no whole graph [ … ] is found");
}

function addMember(network: Network, kind: string, fields: ReadonlyMap<string, string>): void {
  if (kind === "edge")
    network.addEdge(fields.get("source"), fields.get("target"), weightOf(fields));
  if (kind !== "node") return;
  const node = network.node(fields.get("id"));
  for (const [name, value] of fields) if (name !== "id") network.describe(node, name, value);
}

/** A quoted text may span lines. */
function* tokensOf(source: Text): Generator<[token: string, line: number]> {
  let open = "";
  for (const { text, line } of linesOf(source)) {
    if (open === "" && /^\s*#/.test(text)) continue;
    if (open !== "" && !text.includes('"')) {
      open += `\n${text}`;
      checkLimit("lineLength", open.length, `The quoted text up to line ${line}`);
      continue;
    }
    const tokens =
      (open === "" ? text : `${open}\n${text}`).match(/"[^"]*"?|[[\]]|[^\s[\]"]+/g) ?? [];
    open = /^"[^"]*$/.test(tokens.at(-1) ?? "") ? (tokens.pop() ?? "") : "";
    for (const token of tokens) yield [token, line];
  }
}

function unquoted(token: string): string {
  if (!token.startsWith('"')) return token;
  return token
    .slice(1, -1)
    .replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(amp|quot|lt|gt));/gi, (whole, code, name) => {
      if (name) return ENTITIES[name.toLowerCase()];
      const point = Number(`0${code}`);
      return point <= LAST_CODE_POINT ? String.fromCodePoint(point) : whole;
    });
}

import { InputError } from "@bicluster/core";
import { SaxesParser } from "saxes";
import { checkLimit } from "../limits.js";
import { faultAt } from "../wording.js";
import type { Block } from "./text.js";

export interface Element {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: Element;
  /** The text directly inside. It is whole once the element closes. */
  text: string;
}

export interface XmlVisitor {
  open?(element: Element): void;
  close?(element: Element): void;
}

/** Streams a document's elements. Entities that a document defines are never expanded or fetched. */
export function visitXml(blocks: Iterable<Block>, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  let current: Element | undefined;
  let depth = 0;
  const append = (text: string): void => {
    if (!current || (current.text === "" && text.trim() === "")) return;
    current.text += text;
    checkLimit("lineLength", current.text.length, `The text up to line ${parser.line}`);
  };
  parser.on("opentag", ({ name, attributes }) => {
    checkLimit("depth", ++depth, `Line ${parser.line}`);
    current = { name: name.slice(name.indexOf(":") + 1), attributes, parent: current, text: "" };
    visitor.open?.(current);
  });
  parser.on("closetag", () => {
    if (current) visitor.close?.(current);
    current = current?.parent;
    depth--;
  });
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("doctype", (doctype) => {
    if (!doctype.includes("<!ENTITY")) return;
    throw new InputError("The XML defines entities of its own. Export it again without them.");
  });
  parser.on("error", ({ message }) => {
    const cause = message
      .replace(/^\d+:\d+: /, "")
      .replace("undefined", "unknown")
      .replace(/\.$/, "");
    throw faultAt(
      parser.line,
      `the XML is cut short or damaged (${cause.slice(0, 80)}). Export it again.`,
    );
  });
  let isFirst = true;
  for (const { text } of blocks) {
    parser.write(isFirst ? text.trimStart() : `\n${text}`);
    isFirst &&= text.trim() === "";
  }
  parser.close();
}

// The parts of an .xlsx archive, and the list of its sheets.
import { InputError } from "@bicluster/core";
import { unzipSync } from "fflate";
import { foreignArchive } from "../bytes/foreign.js";
import { type Element, visitXml } from "../bytes/xml.js";
import { checkLimit } from "../limits.js";
import { listed, quoted } from "../wording.js";

export interface Sheet {
  readonly name: string;
  /** Its place among the tabs, from 1. */
  readonly number: number;
  readonly isHidden: boolean;
  /** The part that holds its cells. A chart has none. */
  readonly path?: string;
}

export interface Workbook {
  readonly sheets: readonly Sheet[];
  /** The parts that every sheet needs. */
  readonly shared: readonly string[];
}

const WORKBOOK = "xl/workbook.xml";
const RELATIONS = "xl/_rels/workbook.xml.rels";

export function openWorkbook(bytes: Uint8Array): Workbook {
  const parts = unzip(bytes, [WORKBOOK, RELATIONS]);
  const relations = elementsOf(parts[RELATIONS], "Relationship");
  const pathsOf = (type: RegExp): [string | undefined, string][] =>
    relations
      .filter(({ Type = "" }) => type.test(Type))
      .map(({ Id, Target = "" }) => [
        Id,
        Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`,
      ]);
  const worksheets = new Map(pathsOf(/\/worksheet$/));
  const sheets = elementsOf(parts[WORKBOOK], "sheet").map((attributes, at) => ({
    name: attributes.name ?? "",
    number: at + 1,
    isHidden: (attributes.state ?? "visible") !== "visible",
    path: worksheets.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]),
  }));
  const tables = pathsOf(/\/(styles|sharedStrings)$/).map(([, path]) => path);
  return {
    sheets,
    shared: [WORKBOOK, RELATIONS, "xl/styles.xml", "xl/sharedStrings.xml", ...tables],
  };
}

/** Unpacks only the `wanted` parts, and those only within the limit. */
export function unzip(bytes: Uint8Array, wanted: readonly string[]): Record<string, Uint8Array> {
  const names: string[] = [];
  let total = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      names.push(name);
      if (!wanted.includes(name)) return false;
      total += originalSize;
      checkLimit("workbookBytes", total, "The workbook");
      return true;
    },
  });
  if (!parts[WORKBOOK]) throw foreignArchive(names);
  return parts;
}

/** By name, in any case, or else by number. */
export function findSheet({ sheets }: Workbook, choice: string | number): Sheet {
  const sheet =
    sheets.find(
      ({ name }) => typeof choice === "string" && name.toLowerCase() === choice.toLowerCase(),
    ) ?? sheets[Number(choice) - 1];
  if (sheet?.path) return sheet;
  const names = sheets.filter(({ path }) => path).map(({ name }) => name);
  throw new InputError(
    `The workbook has no sheet ${quoted(`${choice}`)}${sheet ? " of cells" : ""}. Give --sheet one of ${listed(names)}.`,
  );
}

function elementsOf(part: Uint8Array, name: string): Element["attributes"][] {
  const found: Element["attributes"][] = [];
  visitXml([{ text: new TextDecoder().decode(part), line: 1 }], {
    open(element: Element): void {
      if (element.name === name) found.push(element.attributes);
    },
  });
  return found;
}

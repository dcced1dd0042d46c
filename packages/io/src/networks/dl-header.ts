// The phrases of a UCINET DL file that stand before its data.
import { InputError } from "@bicluster/core";
import { checkLimit } from "../limits.js";
import { toLabel } from "../values/labels.js";
import { grouped, quoted } from "../wording.js";

export type DlLayout = "fullmatrix" | "edgelist" | "nodelist";

export interface DlSide {
  readonly count: number;
  /** Empty if none are listed. */
  readonly labels: readonly string[];
  /** Whether the data names its members. */
  readonly isEmbedded: boolean;
}

export interface DlHeader {
  readonly layout: DlLayout;
  readonly sides: readonly [DlSide, DlSide];
  readonly matrices: number;
  readonly isOneMode: boolean;
  readonly lacksDiagonal: boolean;
}

const LABELS = /\b(?:(row|col|column|matrix|level)\s+)?labels?\s*(?:(embedded)\s*:?|:)/gi;
const PHRASE = /\b(format|diagonal|n[rcm]?)\s*=.*/gi;
const LAYOUTS: readonly [DlLayout, RegExp][] = [
  ["fullmatrix", /^(fullmatrix|full|fm)$/],
  ["edgelist", /^(edgelist|el)[12]?$/],
  ["nodelist", /^(nodelist|nl)[12]?$/],
];

/** Spaces, commas and equal signs part words, except inside quotes. */
export function dlWords(text: string): string[] {
  return Array.from(text.matchAll(/"([^"]*)"|[^\s,="]+/g), ([word, inner]) => inner ?? word);
}

export function parseDlHeader(text: string): DlHeader {
  const lists = new Map<string, string[]>();
  const embedded = new Set<string>();
  const marks = [...text.matchAll(LABELS)];
  let phrases = text.slice(0, marks[0]?.index);
  for (const [at, mark] of marks.entries()) {
    const side = mark[1]?.toLowerCase().slice(0, 3) ?? "both";
    const following = text.slice(mark.index + mark[0].length, marks[at + 1]?.index);
    if (mark[2]) embedded.add(side);
    else lists.set(side, dlWords(following.replace(PHRASE, "")).map(toLabel));
    phrases += ` ${mark[2] ? following : (following.match(PHRASE)?.join(" ") ?? "")}`;
  }
  const words = dlWords(phrases.toLowerCase());
  const after = (key: string): string | undefined =>
    words.includes(key) ? words[words.indexOf(key) + 1] : undefined;

  const format = after("format") ?? "fullmatrix";
  const layout = LAYOUTS.find(([, pattern]) => pattern.test(format))?.[0];
  if (!layout) {
    throw new InputError(
      `The DL format ${quoted(format)} is not read. Export the data as fullmatrix, edgelist2 or nodelist2.`,
    );
  }
  const [rows, columns] = ["row", "col"].map((side): DlSide => {
    const size = after(`n${side[0]}`) ?? after("n") ?? "";
    if (!/^[1-9]\d{0,14}$/.test(size)) {
      throw new InputError("The DL header gives no sizes. Add NR= and NC= after DL.");
    }
    const labels = lists.get(side) ?? lists.get("both") ?? [];
    if (labels.length > 0 && labels.length !== Number(size)) {
      throw new InputError(
        `The DL header lists ${grouped(labels.length)} labels for ${grouped(Number(size))} ` +
          `${side === "row" ? "rows" : "columns"}. Put quotes around labels that hold spaces.`,
      );
    }
    return { count: Number(size), labels, isEmbedded: embedded.has(side) || embedded.has("both") };
  });
  checkLimit("vertices", rows.count + columns.count, "The DL header's size");
  return {
    layout,
    sides: [rows, columns],
    matrices: Number(after("nm") ?? 1),
    isOneMode: after("nr") === undefined,
    lacksDiagonal: after("diagonal") === "absent" && rows.count === columns.count,
  };
}

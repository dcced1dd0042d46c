import type { CellFindings, Crossing } from "@bicluster/insight";
import { SIDES, type SideLook } from "../look.js";
import { type Markup, markup } from "../markup.js";
import type { Subject } from "../subject.js";
import { isCentred } from "../table-values.js";
import { capitalised, clipped, formatNumber } from "../wording.js";
import { firstEdits } from "./first-edits.js";
import { MOST_LINES, table } from "./lists.js";

const MOST_CELLS_NAMED = 12;

const meanings = {
  added: "Absent from the data, but inside a bicluster: the recommendations.",
  removed: "In the data, but outside every bicluster: the exceptions.",
};
const shopMeanings = {
  added: "A part that does not need a machine of its own cell.",
  removed: "A part that must travel to a machine of another cell.",
};

/** The first edits of both kinds. A network has none, and those of centred values say nothing. */
export function listEdits({ arrangement, dataset, result, look }: Subject): Markup | undefined {
  if (result.objective === "modularity" || isCentred(dataset)) return undefined;
  const head = markup`${SIDES.map((side) => markup`<th>${capitalised(look[side].noun)}`)}`;
  const lineOf = ([u, v]: [number, number]): Markup =>
    markup`<td>${clipped(look.rows.names[u])}<td>${clipped(look.columns.names[v - dataset.instance.rows])}`;
  const sections = (["added", "removed"] as const)
    .filter((kind) => result[kind] > 0)
    .map((kind) => {
      const meaning = (result.preset === "cells" ? shopMeanings : meanings)[kind];
      const cut =
        result[kind] > MOST_LINES
          ? ` These are the first ${MOST_LINES}; the CSV of edits has all.`
          : "";
      return markup`<section><h2>${capitalised(look.words[kind])}s (${formatNumber(result[kind])})</h2>
<p class="faint">${meaning}${cut}</p>
${table(head, firstEdits(arrangement, kind, MOST_LINES), lineOf)}</section>\n`;
    });
  return markup`<div class="pair">\n${sections}</div>`;
}

/** The machines and parts that tie the cells to each other. */
export function listCrossings({ look }: Subject, cells: CellFindings): Markup {
  const { rows, columns, words } = look;
  const section = (
    title: string,
    meaning: string,
    side: SideLook,
    crossings: readonly Crossing[],
  ): Markup | undefined => {
    if (crossings.length === 0) return undefined;
    const head = markup`<th>${capitalised(side.noun)}<th class="size">Crossings<th class="size">To ${words.bicluster}s`;
    const lineOf = ({ member, elements, cells: others }: Crossing): Markup => {
      const numbers = others.slice(0, MOST_CELLS_NAMED).map((cell) => cell + 1);
      const more = others.length > MOST_CELLS_NAMED ? ", …" : "";
      return markup`<td>${clipped(side.names[member])}<td>${elements}<td>${numbers.join(", ") || "none"}${more}`;
    };
    return markup`<section><h2>${title} ${side.noun}s (${formatNumber(crossings.length)})</h2>
<p class="faint">${meaning}</p>\n${table(head, crossings, lineOf)}</section>\n`;
  };
  return markup`<div class="pair">
${section("Bottleneck", `They serve ${columns.noun}s outside their own ${words.bicluster}.`, rows, cells.bottleneckMachines)}
${section("Exceptional", `They need ${rows.noun}s outside their own ${words.bicluster}.`, columns, cells.exceptionalParts)}</div>`;
}

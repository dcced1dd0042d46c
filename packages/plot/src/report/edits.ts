import { capitalised } from "@bicluster/core/internal";
import { type CellFindings, type Crossing, describeCrossing } from "@bicluster/insight";
import { SIDES, type SideName } from "../look.js";
import { type Markup, markup } from "../markup.js";
import type { Subject } from "../subject.js";
import { isCentred } from "../table-values.js";
import { clipped, formatNumber } from "../wording.js";
import { firstEdits } from "./first-edits.js";
import { MOST_LINES, table } from "./lists.js";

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
export function listCrossings({ look, result }: Subject, cells: CellFindings): Markup {
  const section = (
    kind: string,
    verb: string,
    side: SideName,
    crossings: readonly Crossing[],
  ): Markup | undefined => {
    if (crossings.length === 0) return undefined;
    const { noun, names } = look[side];
    const head = markup`<th>${capitalised(noun)}<th>${verb}`;
    const lineOf = (crossing: Crossing): Markup =>
      markup`<td>${clipped(names[crossing.member])}<td>${clipped(describeCrossing(result, side, crossing))}`;
    return markup`<section><h2>${kind} ${noun}s (${formatNumber(crossings.length)})</h2>
${table(head, crossings, lineOf)}</section>\n`;
  };
  return markup`<div class="pair">
${section("Bottleneck", "Also serves", "rows", cells.bottleneckMachines)}
${section("Exceptional", "Also needs", "columns", cells.exceptionalParts)}</div>`;
}

import { ALONE } from "@bicluster/core";
import { capitalised } from "@bicluster/core/internal";
import type { Findings } from "@bicluster/insight";
import { SIDES, type SideLook, type SideName } from "../look.js";
import { type Markup, markup } from "../markup.js";
import type { Subject } from "../subject.js";
import { clipped, counted, formatNumber, onceEach, roughPercent } from "../wording.js";
import { folded, MOST_LINES, table } from "./lists.js";

/** A report names at most this many members, and then as many in each long list. */
const MOST_NAMES = 40_000;
const MOST_ENRICHMENTS = 4;
/** A list shows this much before it folds. A longer one of serial numbers is folded whole. */
const OPEN_NAMES = 30;
const OPEN_CHARACTERS = 260;
/** One that labels, unlike commas, rarely hold. */
const SEPARATOR = " · ";

/** The biclusters with their members, and then those in none. */
export function listMembers({ arrangement, look }: Subject, findings: Findings): Markup {
  const { boxes } = arrangement;
  const loners = SIDES.map((side) =>
    findings[side].bicluster
      .map((home, member) =>
        home === ALONE && !(side === "rows" && look.setAside?.[member]) ? member : ALONE,
      )
      .filter((member) => member !== ALONE),
  );
  const listed = boxes.slice(0, MOST_LINES).map(({ index }) => findings.biclusters[index]);
  const lists = [...loners, ...listed.flatMap(({ rows, columns }) => [rows, columns])];
  const longest = fairShare(lists.map(({ length }) => length));

  const lineOf = ({ index }: { index: number }): Markup => {
    const { density, richIn, ...members } = findings.biclusters[index];
    const cells = SIDES.map((side) => {
      const rich = richIn.filter((each) => each.side === side).slice(0, MOST_ENRICHMENTS);
      const lines = rich.map(({ text }) => markup`<p class="rich">${clipped(text)}</p>`);
      return markup`<td>${lines}${listNames(members[side], look[side], longest)}`;
    });
    const size = SIDES.map((side) => formatNumber(members[side].length)).join(" × ");
    return markup`<td>${index + 1}<td>${size}${cells}<td>${roughPercent(density)}`;
  };
  const isBrief = (side: SideName): boolean =>
    look[side].namesAreClasses ||
    (!look[side].hasTellingNames && listed[0]?.[side].length > OPEN_NAMES);
  const sides = SIDES.map((side) => {
    const kind = isBrief(side) && !SIDES.every(isBrief) ? "brief" : "";
    return markup`<th class="${kind}">${capitalised(look[side].noun)}s`;
  });
  const head = markup`<th class="number">No.<th class="size">Size${sides}<th class="number">Filled`;
  const biclusters = markup`<h2>${capitalised(look.words.bicluster)}s</h2>
<p class="faint">Largest first, as in the picture. The members that belong most firmly come first. Filled is the share of pairs that are edges.</p>
${table(head, boxes, lineOf, "members")}`;

  const alone = SIDES.flatMap((side, at) =>
    loners[at].length === 0
      ? []
      : markup`<tr><td class="size">${counted(loners[at].length, look[side].noun)}<td>${listNames(loners[at], look[side], longest)}\n`,
  );
  return markup`${boxes.length > 0 ? biclusters : ""}
${alone.length > 0 ? markup`<h2>In no ${look.words.bicluster}</h2>\n<table>${alone}</table>` : ""}`;
}

/** The length at which to cut the long lists, so that all together keep to `MOST_NAMES`. */
function fairShare(lengths: number[]): number {
  let left = MOST_NAMES;
  for (const [at, length] of lengths.sort((a, b) => a - b).entries()) {
    const share = Math.floor(left / (lengths.length - at));
    if (length > share) return share;
    left -= length;
  }
  return MOST_NAMES;
}

function listNames(
  members: readonly number[] | Int32Array,
  side: SideLook,
  longest: number,
): Markup {
  const { names, hasTellingNames, namesAreLabels, namesAreClasses } = side;
  const listed = members.slice(0, namesAreClasses ? undefined : longest);
  const all = Array.from(listed, (member) => clipped(names[member]));
  const texts = namesAreLabels && !namesAreClasses ? all : onceEach(all);
  let left = OPEN_CHARACTERS;
  const fitting = texts.slice(0, OPEN_NAMES).filter(({ length }) => {
    left -= length + SEPARATOR.length;
    return left >= 0;
  });
  const open = hasTellingNames || members.length <= OPEN_NAMES ? Math.max(1, fitting.length) : 0;
  const total = texts.length + members.length - listed.length;
  return folded(texts, (some) => markup`${some.join(SEPARATOR)}`, total, open);
}

import type { Arrangement, Box } from "./arrangement.js";
import { type Frame, LABEL_GAP, NUMBERS_MARGIN, SMALLEST_LABELLED_CELL } from "./frame.js";
import { isTelling, SIDES, type SideLook, type SideName } from "./look.js";
import { type Markup, markup } from "./markup.js";
import type { Palette } from "./palette.js";
import { type Strip, UNCLASSED } from "./strips.js";
import { shorten, textWidth } from "./text-width.js";
import { clipped, formatNumber } from "./wording.js";

/** A bicluster, and the pixels that it covers. */
export interface Outline {
  readonly box: Box;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Margin {
  readonly right: number;
  readonly content: Markup;
}

const FONT_SIZE = 10;
const LINE = 12;
const LEADER = 22;
const MOST_NAMES = 12;
/** A caption that had to move further than this would be hard to follow back. */
const FURTHEST_SHIFT = 90;

/** The biclusters' numbers on the right, with their leading members where the frame has room. */
export function drawCaptions(
  arrangement: Arrangement,
  outlines: readonly Outline[],
  frame: Frame,
  palette: Palette,
): Margin {
  const room = (frame.right ?? 0) - LEADER - NUMBERS_MARGIN;
  const { look } = arrangement;
  if (room <= 0 || !look) return drawNumbers(outlines, frame, palette);
  const worthy = SIDES.filter((side) =>
    frame.labelled?.[side] ? look[side].strips.length > 0 : isTelling(look[side]),
  );
  if (worthy.length === 0) return drawNumbers(outlines, frame, palette);
  // In a crowd, one line for each of many says more than two for a few.
  const hasRoom =
    spread(outlines, worthy.length * LINE + 2, frame.height).length === outlines.length;
  const sides = hasRoom ? worthy : [worthy.find((side) => !frame.labelled?.[side]) ?? worthy[0]];
  const captioned = spread(outlines, sides.length * LINE + 2, frame.height);
  const indent = LABEL_GAP + Math.max(0, ...captioned.map(({ box }) => numberWidth(box)));
  let widest = 0;
  const captions = captioned.map(({ box, y, height, top }) => {
    const lines = sides.map((side, at) => {
      const text = captionOf(arrangement, box, side, look[side], room);
      widest = Math.max(widest, textWidth(text, FONT_SIZE));
      const colour = at === 0 ? palette.text : palette.faintText;
      return markup`<text x="${LEADER + indent}" y="${top + (at + 1) * LINE - 2}" fill="${colour}">${text}</text>`;
    });
    return markup`<path fill="none" stroke="${palette.faintText}" stroke-width=".7" d="M1 ${y + height / 2}h3L${LEADER - 3} ${top + LINE / 2}"/><text x="${LEADER}" y="${top + LINE - 2}" font-weight="bold">${box.index + 1}</text>${lines}\n`;
  });
  return {
    right: LEADER + indent + widest,
    content: markup`<g font-size="${FONT_SIZE}" transform="translate(${frame.width})">${captions}</g>`,
  };
}

function numberWidth({ index }: Box): number {
  return textWidth(`${index + 1}`, FONT_SIZE);
}

function drawNumbers(outlines: readonly Outline[], { width }: Frame, palette: Palette): Margin {
  const numbered = outlines.filter(({ height }) => height >= SMALLEST_LABELLED_CELL);
  const numbers = numbered.map(
    ({ box, y, height }) =>
      markup`<text x="${width + LABEL_GAP}" y="${y + height / 2 + 3.5}">${box.index + 1}</text>`,
  );
  return {
    right: Math.max(0, ...numbered.map(({ box }) => LABEL_GAP + numberWidth(box))),
    content: markup`<g font-size="${FONT_SIZE}" font-weight="bold" fill="${palette.faintText}">${numbers}</g>`,
  };
}

/** The first outlines, which are the largest, for as long as their captions stay near them. */
function spread(
  outlines: readonly Outline[],
  step: number,
  length: number,
): (Outline & { top: number })[] {
  for (let count = Math.min(outlines.length, Math.floor(length / step)); count > 0; count--) {
    const wanted = outlines.slice(0, count).map(({ y, height }) => y + (height - LINE) / 2);
    const tops = wanted.map((top) => Math.max(0, top));
    for (let at = 1; at < count; at++) tops[at] = Math.max(tops[at], tops[at - 1] + step);
    for (let at = count - 1; at >= 0; at--)
      tops[at] = Math.min(tops[at], (tops[at + 1] ?? length) - step);
    if (tops.every((top, at) => Math.abs(top - wanted[at]) <= FURTHEST_SHIFT)) {
      return tops.map((top, at) => ({ ...outlines[at], top }));
    }
  }
  return [];
}

/** As much as fits a line of a bicluster's commonest classes, or else of its leading members. */
function captionOf(
  { instance, order }: Arrangement,
  box: Box,
  side: SideName,
  { names, strips }: SideLook,
  room: number,
): string {
  const offset = side === "rows" ? 0 : instance.rows;
  const members = order
    .subarray(offset + box[side].first, offset + box[side].end)
    .map((vertex) => vertex - offset);
  const classes = strips.length > 0 ? commonestClasses(strips[0], members) : [];
  const texts =
    classes.length > 0
      ? classes
      : [
          ...new Set(
            Array.from(members.subarray(0, MOST_NAMES), (member) => clipped(names[member])),
          ),
        ];
  const isAll = classes.length > 0 || members.length <= MOST_NAMES;
  const lineOf = (count: number): string =>
    texts.slice(0, count).join(", ") + (isAll && count === texts.length ? "" : ", …");
  let count = texts.length;
  while (count > 1 && textWidth(lineOf(count), FONT_SIZE) > room) count--;
  return shorten(lineOf(count), FONT_SIZE, room);
}

function commonestClasses({ classes, classOf }: Strip, members: Int32Array): string[] {
  const counts = classes.map(({ name }) => ({ name, count: 0 }));
  for (const member of members) if (classOf[member] !== UNCLASSED) counts[classOf[member]].count++;
  return counts
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ name, count }) => `${clipped(name)} (${formatNumber(count)})`);
}

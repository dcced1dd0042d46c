import type { Arrangement, Viewport } from "./arrangement.js";
import { type Frame, LABEL_GAP, LABEL_SIZE, STRIP_STEP, stripsMargin } from "./frame.js";
import { type Labels, SIDES, type SideName, sideOf } from "./look.js";
import { type Markup, markup } from "./markup.js";
import { type Run, runsOf, type Strip } from "./strips.js";
import { shortenAll, textWidth } from "./text-width.js";
import { counted } from "./wording.js";

/** What lies along one edge of the matrix: strips, and then labels, classes or a count. */
interface Axis {
  readonly margin: number;
  readonly content: Markup;
}

/** A text, the pixel along the edge that it speaks of, and whether it fits along that edge. */
type Tick = readonly [text: string, middle: number, fits: boolean];

const CLASS_SIZE = 10;
/** A name that is cut to fewer pixels says nothing. */
const SHORTEST_CUT = 50;

/** The left axis and the top one, with labels cut to the frame's margins. */
export function drawAxes(
  { instance, order, look }: Arrangement,
  viewport: Viewport,
  frame: Frame,
  labels: Labels,
): Axis[] {
  return SIDES.map((side) => {
    const offset = side === "rows" ? 0 : instance.rows;
    const { first, end } = viewport[side];
    const members = order.subarray(offset + first, offset + end).map((vertex) => vertex - offset);
    const { names, namesAreClasses, strips, noun } = sideOf(side, labels, look);
    const [length, margin] =
      side === "rows" ? [frame.height, frame.left] : [frame.width, frame.top];
    const inset = LABEL_GAP + stripsMargin(strips);
    const cell = length / members.length;
    const isLegible = ([name, , fits]: Tick): boolean =>
      (side === "columns" && fits && margin > inset) ||
      margin - inset >= Math.min(SHORTEST_CUT, textWidth(name, CLASS_SIZE));
    const classes =
      strips.length > 0 ? classTicks(strips[0], members, length).filter(isLegible) : [];
    let text = drawCount(side, counted(members.length, noun), length, inset);
    if (frame.labelled?.[side] && members.length > 0 && !namesAreClasses) {
      const fontSize = Math.min(LABEL_SIZE, cell - 0.5);
      const fits = members.every((member) => textWidth(names[member], fontSize) <= cell - 2);
      const ticks = Array.from(
        members,
        (member, at): Tick => [names[member], (at + 0.5) * cell, fits],
      );
      text = drawTicks(side, ticks, fontSize, inset, margin);
    } else if (classes.length > 0) {
      text = drawTicks(side, classes, CLASS_SIZE, inset, margin);
    }
    return {
      ...text,
      content: markup`${drawStrips(side, strips, members, length)}${text.content}`,
    };
  });
}

function drawCount(side: SideName, text: string, length: number, inset: number): Axis {
  const place =
    side === "rows"
      ? markup`translate(${-inset} ${length / 2}) rotate(-90)`
      : markup`translate(${length / 2} ${-inset})`;
  return {
    margin: inset + LABEL_SIZE,
    content: markup`<text transform="${place}" font-size="${LABEL_SIZE}" text-anchor="middle">${text}</text>`,
  };
}

/** Row labels read level. Column labels do so where they fit, and else stand upright. */
function drawTicks(
  side: SideName,
  ticks: readonly Tick[],
  fontSize: number,
  inset: number,
  margin: number,
): Axis {
  let deepest = fontSize;
  const texts = shortenAll(
    ticks.map(([text]) => text),
    fontSize,
    margin - inset,
  );
  const elements = ticks.map(([whole, middle, fits], at) => {
    if (side === "columns" && fits)
      return markup`<text x="${middle}" y="${-inset}" text-anchor="middle">${whole}</text>`;
    const text = texts[at];
    const baseline = middle + 0.35 * fontSize;
    deepest = Math.max(deepest, textWidth(text, fontSize));
    return side === "rows"
      ? markup`<text x="${-inset}" y="${baseline}">${text}</text>`
      : markup`<text transform="translate(${baseline} ${-inset}) rotate(-90)">${text}</text>`;
  });
  return {
    margin: Math.ceil(inset + deepest),
    content: markup`<g font-size="${fontSize}" text-anchor="${side === "rows" ? "end" : "start"}">${elements}</g>`,
  };
}

function sampledRuns(
  strip: Strip,
  members: Int32Array,
  length: number,
): { step: number; runs: Run[] } {
  const samples = Math.min(members.length, Math.ceil(length));
  return { step: length / samples, runs: runsOf(strip, members, samples) };
}

/** Where members have no room for labels, the runs of one class may have room for its name. */
function classTicks(strip: Strip, members: Int32Array, length: number): Tick[] {
  const { step, runs } = sampledRuns(strip, members, length);
  return runs
    .filter(({ first, end }) => (end - first) * step >= CLASS_SIZE - 1)
    .map(({ first, end, name }) => [
      name,
      ((first + end) / 2) * step,
      textWidth(name, CLASS_SIZE) < (end - first) * step,
    ]);
}

/** The first strip lies outermost, next to the names of its classes. */
function drawStrips(
  side: SideName,
  strips: readonly Strip[],
  members: Int32Array,
  length: number,
): Markup[] {
  return strips.map((strip, at) => {
    const { step, runs } = sampledRuns(strip, members, length);
    const outer = -(strips.length - at) * STRIP_STEP - 1;
    const thickness = STRIP_STEP - 2;
    const rectangles = runs.map(({ first, end, colour }) => {
      const [start, extent] = [first * step, (end - first) * step];
      return side === "rows"
        ? markup`<rect x="${outer}" y="${start}" width="${thickness}" height="${extent}" fill="${colour}"/>`
        : markup`<rect x="${start}" y="${outer}" width="${extent}" height="${thickness}" fill="${colour}"/>`;
    });
    return markup`<g shape-rendering="crispEdges">${rectangles}</g>`;
  });
}

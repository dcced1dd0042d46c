import { capitalised } from "@bicluster/core/internal";
import { classColour, valueColours } from "../colours.js";
import { type Look, SIDES, type SideName } from "../look.js";
import { type Markup, markup } from "../markup.js";
import { palettes } from "../palette.js";
import { drawText, line, type Part, stack, toDocument } from "../svg-parts.js";
import { shorten, textWidth } from "../text-width.js";

/** A member of a bicluster, with its within-module degree and its participation. */
export interface Player {
  readonly name: string;
  readonly side: SideName;
  readonly home: number;
  readonly z: number;
  readonly p: number;
}

/** The limits of the roles that are customary for pollination networks. */
export const HUB = 2.5;
export const CONNECTOR = 0.62;

const PLOT = { left: 40, width: 390, height: 300, bottom: 36 };
const FONT_SIZE = 10;
const LONGEST_NAME = 120;
const MOST_NAMED = 24;
const RADIUS = 3;

/** z against P, naming the first players where their names have room. */
export function drawRoles(players: readonly Player[], look: Look): Markup {
  const palette = palettes.light;
  const inks = { rows: classColour(0), columns: valueColours(palette).link };
  const low = Math.floor(players.reduce((least, { z }) => Math.min(least, z), -1));
  const high = Math.ceil(players.reduce((most, { z }) => Math.max(most, z), HUB) + 0.3);
  const x = (p: number): number => PLOT.left + 2 * RADIUS + p * (PLOT.width - 4 * RADIUS);
  const y = (z: number): number =>
    RADIUS + ((high - z) / (high - low)) * (PLOT.height - 2 * RADIUS);

  const shown = SIDES.filter((side) => players.some((player) => player.side === side));
  const dots = shown.map((side) => {
    // One dot for each pixel keeps the chart of any network small.
    const places = new Set<string>();
    for (const { z, p, side: own } of players)
      if (own === side) places.add(`M${Math.round(x(p))} ${Math.round(y(z))}h0`);
    return markup`<path stroke="${inks[side]}" stroke-opacity=".75" stroke-width="${2 * RADIUS}" stroke-linecap="round" d="${[...places].join("")}"/>`;
  });
  const step =
    [1, 2, 5, 10, 20, 50].find((each) => (high - low) / each <= 8) ?? Math.ceil((high - low) / 8);
  const levels = Array.from(
    { length: Math.floor(high / step) - Math.ceil(low / step) + 1 },
    (_, at) => (Math.ceil(low / step) + at) * step,
  );
  const right = PLOT.left + PLOT.width;
  const content = markup`<rect x="${PLOT.left}" width="${PLOT.width}" height="${PLOT.height}" fill="none" stroke="${palette.faintText}"/>
<path stroke="${palette.faintText}" stroke-dasharray="3 3" d="M${x(CONNECTOR)} 0V${PLOT.height}M${PLOT.left} ${y(HUB)}H${right}"/>${dots}
<g font-size="${FONT_SIZE}">${drawNames(players.map(({ name, z, p }) => ({ name, x: x(p), y: y(z) })))}
<g text-anchor="end">${levels.map((z) => markup`<text x="${PLOT.left - 5}" y="${y(z) + 3}">${z}</text>`)}</g>
<g text-anchor="middle">${[0, 0.25, 0.5, 0.75, 1].map((p) => markup`<text x="${x(p)}" y="${PLOT.height + 14}">${p}</text>`)}
<text font-size="11" x="${x(0.5)}" y="${PLOT.height + 30}">Participation P</text>
<text font-size="11" transform="translate(11 ${PLOT.height / 2}) rotate(-90)">Within-module degree z</text></g></g>`;
  const keys = shown.map((side): Part => {
    const dot = {
      width: 8,
      height: 12,
      content: markup`<circle cx="4" cy="7" r="${RADIUS}" fill="${inks[side]}"/>`,
    };
    return line([dot, drawText(`${capitalised(look[side].noun)}s`, 11, palette.text)], 4);
  });
  const chart = { width: right, height: PLOT.height + PLOT.bottom, content };
  return toDocument(
    stack([chart, line(keys, 14)], 2),
    "Within-module degree against participation",
    12,
    palette,
  );
}

/** Each name goes right or left of its dot, whichever is free first, or is left out. */
function drawNames(points: readonly { name: string; x: number; y: number }[]): Markup[] {
  const taken = points.map(({ x, y }) => ({
    left: x - RADIUS,
    right: x + RADIUS,
    y,
    reach: FONT_SIZE / 2 + 1,
  }));
  return points.slice(0, MOST_NAMED).flatMap(({ name, x, y }) => {
    const text = shorten(name, FONT_SIZE, LONGEST_NAME);
    const width = textWidth(text, FONT_SIZE);
    const isFree = (left: number): boolean =>
      left > PLOT.left &&
      left + width < PLOT.left + PLOT.width &&
      taken.every(
        (other) =>
          Math.abs(other.y - y) >= other.reach || other.right < left || other.left > left + width,
      );
    const left = [x + 2 * RADIUS, x - 2 * RADIUS - width].find(isFree);
    if (left === undefined) return [];
    taken.push({ left, right: left + width, y, reach: FONT_SIZE });
    const [at, anchor] = left > x ? [left, "start"] : [left + width, "end"];
    return markup`<text x="${at}" y="${y + 3.5}" text-anchor="${anchor}">${text}</text>`;
  });
}

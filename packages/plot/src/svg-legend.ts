import { InputError, type Result } from "@bicluster/core";
import { capitalised } from "@bicluster/core/internal";
import type { Arrangement } from "./arrangement.js";
import { checkLength, checkPalette } from "./checks.js";
import { along, toHex, valueColours } from "./colours.js";
import { legendOf } from "./legend.js";
import { type Markup, markup } from "./markup.js";
import { COUNT_LEVELS, countStrength, HEAT_LEVELS, heatColour } from "./paint-values.js";
import type { Palette } from "./palette.js";
import type { Raster } from "./raster.js";
import type { Strip } from "./strips.js";
import { drawSign } from "./svg-marks.js";
import { drawParagraph, drawText, flow, line, type Part, stack, toDocument } from "./svg-parts.js";
import { shorten, shortenAll } from "./text-width.js";
import type { Values } from "./value-scale.js";

const SWATCH = 12;
const FONT_SIZE = 11;
const RAMP_WIDTH = 150;
const LONGEST_NAME = 260;
/** More classes than this take two columns at least, even if that cuts their names. */
const ONE_COLUMN = 8;

/** What a raster shows: the order that it was drawn in, and the result whose edits it marks. */
export interface Drawn {
  readonly arrangement: Arrangement;
  readonly raster: Raster;
  readonly result?: Result;
}

/** The colour scale, the states and the classes of a view, as an SVG of at most this width. */
export function drawLegend(drawn: Drawn, width: number, palette: Palette): string {
  if (!drawn?.arrangement?.order || !drawn.raster) {
    throw new InputError(
      "There is nothing to explain. Give an arrangement and the raster of its view.",
    );
  }
  checkLength("width", width);
  checkPalette(palette);
  return toDocument(legendPart(drawn, width, palette), "Legend", 1, palette).source;
}

export function legendPart(drawn: Drawn, width: number, palette: Palette): Part {
  const { look } = drawn.arrangement;
  const strips = look ? [...look.columns.strips, ...look.rows.strips] : [];
  const cells = flow(cellKeys(drawn, palette), width, 16, 8);
  const title = shownValues(drawn)?.title;
  const keys = [
    title ? stack([drawParagraph(title, FONT_SIZE, palette.text, width, "bold"), cells], 3) : cells,
  ];
  return stack([...keys, ...strips.map((strip) => stripKey(strip, width, palette))], 10);
}

/** A dot that blends many pairs shows how many are edges, and not their counts. */
export function shownValues({ arrangement: { look }, raster }: Drawn): Values | undefined {
  return look?.style === "heat-map" || !raster.note ? look?.values : undefined;
}

function cellKeys(drawn: Drawn, palette: Palette): Part[] {
  const { arrangement, result } = drawn;
  const { instance, look, boxes } = arrangement;
  const ink = look?.style === "network" ? valueColours(palette).link : palette.edge;
  const keys: Part[] = [];
  const values = shownValues(drawn);
  if (values) keys.push(drawRamp(values, ink, palette));
  if (look?.style === "heat-map") {
    if (look.hasMissing) keys.push(entry(square(palette.free), "Missing", palette));
  } else {
    const edited = look?.style === "network" ? undefined : result;
    for (const { state, name } of legendOf(instance, edited)) {
      if (state === "edge" && values) continue;
      const colour = state === "edge" ? ink : palette[state];
      const sign = drawSign(state, SWATCH / 2, SWATCH / 2 + 1, SWATCH, colour);
      keys.push(entry(markup`${square(colour)}${sign}`, name, palette));
    }
  }
  if (boxes.length === 0) return keys;
  const outline = markup`<g stroke="${palette.outline}" stroke-width="1.5">${square("none")}</g>`;
  return [...keys, entry(outline, capitalised(look?.words.bicluster ?? "bicluster"), palette)];
}

function square(fill: string): Markup {
  return markup`<rect y="1" width="${SWATCH}" height="${SWATCH}" fill="${fill}"/>`;
}

function entry(content: Markup, name: string, palette: Palette): Part {
  const text = drawText(name, FONT_SIZE, palette.text);
  return line([{ width: SWATCH, height: SWATCH, content }, text], 5);
}

function drawRamp({ kind, scale }: Values, ink: string, palette: Palette): Part {
  const levels = kind === "counts" ? COUNT_LEVELS : HEAT_LEVELS;
  const steps = Array.from({ length: levels }, (_, level) => {
    const share = level / (levels - 1);
    const colour =
      kind === "counts"
        ? along([palette.absent, ink], countStrength(share))
        : heatColour(share, palette);
    return markup`<rect x="${(level * RAMP_WIDTH) / levels}" y="1" width="${RAMP_WIDTH / levels}" height="${SWATCH}" fill="${toHex(colour)}"/>`;
  });
  const ticks = scale.ticks.map(({ share, text }) => {
    const anchor = share === 0 ? "start" : share === 1 ? "end" : "middle";
    return markup`<text x="${share * RAMP_WIDTH}" y="${SWATCH + 13}" text-anchor="${anchor}">${text}</text>`;
  });
  const content = markup`<g shape-rendering="crispEdges">${steps}</g><g font-size="10">${ticks}</g>`;
  return { width: RAMP_WIDTH, height: SWATCH + 16, content };
}

/** Many classes are set in columns, where a name is easier to find. */
function stripKey({ name, classes }: Strip, width: number, palette: Palette): Part {
  const title = drawText(
    shorten(capitalised(name), FONT_SIZE, LONGEST_NAME),
    FONT_SIZE,
    palette.text,
    "bold",
  );
  const names = shortenAll(
    classes.map((each) => each.name),
    FONT_SIZE,
    Math.min(LONGEST_NAME, (classes.length > ONE_COLUMN ? width / 2 : width) - 2 * SWATCH),
  );
  const entries = classes.map(({ colour }, at) => entry(square(colour), names[at], palette));
  const single = line([title, ...entries], 12);
  if (single.width <= width) return single;
  const widest = Math.max(...entries.map((each) => each.width));
  const columns = entries.map((each) => ({ ...each, width: widest }));
  return stack([title, flow(columns, width, 6, 2)], 3);
}

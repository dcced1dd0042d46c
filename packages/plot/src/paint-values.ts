import { type Arrangement, lengthOf, type Viewport } from "./arrangement.js";
import { binAreas } from "./bins.js";
import { along, valueColours } from "./colours.js";
import { channelsOf, type Palette } from "./palette.js";
import type { Raster, Size } from "./raster.js";
import type { Values } from "./value-scale.js";

/** Few colours give long runs, and so a small SVG. Being odd, they have a neutral middle. */
export const HEAT_LEVELS = 25;
export const COUNT_LEVELS = 12;
/** The smallest count must still stand out from no edge. */
const PALEST = 0.25;

/** Visits the values in view, each with the dot that it falls into. */
function visitDots(
  { instance, order, place }: Arrangement,
  { ofRow }: Values,
  { rows, columns }: Viewport,
  { width, height }: Size,
  visit: (dot: number, value: number) => void,
): void {
  const across = place
    .subarray(instance.rows)
    .map((at) => Math.floor(((at - columns.first) * width) / lengthOf(columns)));
  for (let line = rows.first; line < rows.end; line++) {
    const offset = Math.floor(((line - rows.first) * height) / lengthOf(rows)) * width;
    ofRow(order[line], (column, value) => {
      if (across[column] >= 0 && across[column] < width) visit(offset + across[column], value);
    });
  }
}

export function heatColour(share: number, palette: Palette): number[] {
  return along(valueColours(palette).diverging, share);
}

/** A heat map. A dot averages the places of its values on the scale, so no outlier rules it. */
export function paintMeasurements(
  arrangement: Arrangement,
  values: Values,
  viewport: Viewport,
  dots: Size,
  palette: Palette,
): Raster["pixels"] {
  const area = binAreas(viewport, dots.width, dots.height);
  const zero = values.scale.shareOf(0);
  // First as if every value were zero, which is what a sparse table passes over.
  const known = area.slice();
  const sum = area.map((pairs) => pairs * zero);
  visitDots(arrangement, values, viewport, dots, (dot, value) => {
    sum[dot] -= zero;
    if (Number.isNaN(value)) known[dot]--;
    else sum[dot] += values.scale.shareOf(value);
  });
  const top = HEAT_LEVELS - 1;
  const levels = Array.from({ length: HEAT_LEVELS }, (_, at) => heatColour(at / top, palette));
  const missing = channelsOf(palette.free);
  const pixels = new Uint8ClampedArray(4 * area.length).fill(255);
  for (let dot = 0; dot < area.length; dot++) {
    pixels.set(
      known[dot] > 0 ? levels[Math.round((top * sum[dot]) / known[dot])] : missing,
      4 * dot,
    );
  }
  return pixels;
}

/** How much of its ink an edge takes, at this place on the scale of counts. */
export function countStrength(share: number): number {
  return PALEST + ((1 - PALEST) * Math.round(share * (COUNT_LEVELS - 1))) / (COUNT_LEVELS - 1);
}

/** Fades the edges of small counts, in a raster whose every dot is one pair. */
export function shadeCounts(
  arrangement: Arrangement,
  values: Values,
  viewport: Viewport,
  { pixels, ...dots }: Pick<Raster, "pixels" | "width" | "height">,
  palette: Palette,
): void {
  const ground = channelsOf(palette.absent);
  visitDots(arrangement, values, viewport, dots, (dot, value) => {
    if (!(value > 0)) return;
    const strength = countStrength(values.scale.shareOf(value));
    for (const [channel, bare] of ground.entries()) {
      pixels[4 * dot + channel] = bare + (pixels[4 * dot + channel] - bare) * strength;
    }
  });
}

import { type Arrangement, type Box, lengthOf, type Viewport } from "./arrangement.js";
import { type Bins, countBins } from "./bins.js";
import { valueColours } from "./colours.js";
import { paintMeasurements, shadeCounts } from "./paint-values.js";
import { inkedStates } from "./pair-state.js";
import { channelsOf, type Palette } from "./palette.js";
import { counted } from "./wording.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A viewport as an image, to be stretched without smoothing. */
export interface Raster extends Size {
  /** Red, green, blue and alpha, as in `ImageData`. A dot is one pair, or a bin of several. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  /** The biclusters in view that are large enough to outline. */
  readonly outlined: readonly Box[];
  /** Says in a sentence what a dot stands for. Empty where each is one pair. */
  readonly note: string;
}

const BIN_PIXELS = 2;
export const SMALLEST_OUTLINE = 4;
/** Few shades give long runs of one colour, and so a small SVG. */
const SHADES = 16;
/** Bins that are emptier than this on average would fade into the paper. */
const FAINT = 0.1;
const STRENGTHENED = 0.3;
const SOLID_QUANTILE = 0.98;

/** Draws a viewport for an area of `size` screen pixels, binning where pairs would be too small. */
export function rasterise(
  arrangement: Arrangement,
  viewport: Viewport,
  size: Size,
  palette: Palette,
): Raster {
  const { rows, columns } = viewport;
  const width = dotsAlong(lengthOf(columns), size.width);
  const height = dotsAlong(lengthOf(rows), size.height);
  const dots = { width, height };
  const binned = width < lengthOf(columns) || height < lengthOf(rows);
  const dot = `about ${counted(Math.round(lengthOf(rows) / height), arrangement.look?.rows.noun ?? "row")} and ${counted(Math.round(lengthOf(columns) / width), arrangement.look?.columns.noun ?? "column")}`;
  const { style, values } = arrangement.look ?? {};
  let pixels: Raster["pixels"];
  let note: string;
  if (style === "heat-map" && values) {
    pixels = paintMeasurements(arrangement, values, viewport, dots, palette);
    note = `A dot averages the values of ${dot}.`;
  } else {
    const bins = countBins(arrangement, viewport, width, height);
    const cover = coverOf(bins);
    const strengthen = contrastCurve(cover);
    const inks = style === "network" ? { ...palette, edge: valueColours(palette).link } : palette;
    pixels = paint(bins, strengthen ? cover.map(strengthen) : cover, inks);
    if (values && !binned) shadeCounts(arrangement, values, viewport, { ...dots, pixels }, palette);
    note = `A dot blends the pairs of ${dot}.${strengthen ? " Faint dots are strengthened." : ""}`;
  }

  const outlined = arrangement.boxes.filter(
    (box) =>
      box.rows.end > rows.first &&
      box.rows.first < rows.end &&
      box.columns.end > columns.first &&
      box.columns.first < columns.end &&
      Math.max(
        (lengthOf(box.rows) * size.height) / lengthOf(rows),
        (lengthOf(box.columns) * size.width) / lengthOf(columns),
      ) >= SMALLEST_OUTLINE,
  );
  return { width, height, pixels, outlined, note: binned ? note : "" };
}

export function colourAt({ pixels }: Raster, dot: number): string {
  const value = (pixels[4 * dot] << 16) | (pixels[4 * dot + 1] << 8) | pixels[4 * dot + 2];
  return `#${value.toString(16).padStart(6, "0")}`;
}

/** Bins of one or two lines would show as stripes, so binning starts below a pixel a line. */
function dotsAlong(lines: number, pixels: number): number {
  return lines <= pixels ? lines : Math.ceil(pixels / BIN_PIXELS);
}

/** The share of each bin that takes ink. */
function coverOf({ area, edge, added, removed, free }: Bins): Float64Array {
  return area.map((pairs, bin) => (edge[bin] + added[bin] + removed[bin] + free[bin]) / pairs);
}

/** For sparse data, a power curve that makes the fullest bins solid and a typical one visible. */
function contrastCurve(cover: Float64Array): ((share: number) => number) | undefined {
  const inked = cover.filter((share) => share > 0);
  if (inked.reduce((sum, share) => sum + share, 0) >= FAINT * inked.length) return undefined;
  inked.sort();
  const typical = inked[inked.length >> 1];
  const solid = Math.max(inked[Math.floor(SOLID_QUANTILE * inked.length)], typical / STRENGTHENED);
  const power = Math.log(STRENGTHENED) / Math.log(typical / solid);
  return (share) => Math.min(1, share / solid) ** power;
}

/** Mixes each bin's colours in proportion to its pairs, and lays them on at `opacity`. */
function paint(bins: Bins, opacity: Float64Array, palette: Palette): Raster["pixels"] {
  const ground = channelsOf(palette.absent);
  const counts = inkedStates.map((state) => bins[state]);
  const inks = inkedStates.map((state) => channelsOf(palette[state]));
  const pixels = new Uint8ClampedArray(4 * opacity.length).fill(255);
  for (let bin = 0; bin < opacity.length; bin++) {
    const inked = bins.edge[bin] + bins.added[bin] + bins.removed[bin] + bins.free[bin];
    const shades = Math.max(1, Math.round(opacity[bin] * SHADES));
    for (let channel = 0; channel < 3; channel++) pixels[4 * bin + channel] = ground[channel];
    // Rounding the running total deals out exactly `shades` parts.
    for (let ink = 0, pairs = 0, dealt = 0; pairs < inked; ink++) {
      pairs += counts[ink][bin];
      const parts = Math.round((shades * pairs) / inked) - dealt;
      dealt += parts;
      for (let channel = 0; channel < 3 && parts > 0; channel++) {
        pixels[4 * bin + channel] += ((inks[ink][channel] - ground[channel]) * parts) / SHADES;
      }
    }
  }
  return pixels;
}

import type { Arrangement, Viewport } from "./arrangement.js";
import { checkLabels, checkPalette, checkSize, checkViewport } from "./checks.js";
import { type Frame, roomyCells } from "./frame.js";
import type { Labels } from "./look.js";
import { type Markup, markup } from "./markup.js";
import type { Palette } from "./palette.js";
import { type Raster, rasterise } from "./raster.js";
import { drawAxes } from "./svg-axis.js";
import { drawMarks } from "./svg-marks.js";
import { FONT } from "./text-width.js";

/** A viewport in two layers, for a page that redraws it many times a second. */
export interface View {
  readonly raster: Raster;
  /** An SVG of the frame's size, to lay over the raster. Its labels overflow into the margins. */
  readonly overlay: string;
}

/** The cells, what lies over and around them, and how much of the margins that takes. */
export interface Layers extends Record<"left" | "top" | "right", number> {
  readonly raster: Raster;
  readonly marks: Markup;
}

export function drawLayers(
  arrangement: Arrangement,
  viewport: Viewport,
  given: Frame,
  labels: Labels,
  palette: Palette,
): Layers {
  const frame = { ...given, labelled: given.labelled ?? roomyCells(viewport, given) };
  const raster = rasterise(arrangement, viewport, frame, palette);
  const [left, top] = drawAxes(arrangement, viewport, frame, labels);
  const { content, right } = drawMarks(arrangement, viewport, raster, frame, palette);
  const marks = markup`${content}\n${left.content}\n${top.content}`;
  return { raster, marks, left: left.margin, top: top.margin, right };
}

export function drawView(
  arrangement: Arrangement,
  viewport: Viewport,
  frame: Frame,
  labels: Labels,
  palette: Palette,
): View {
  checkViewport(arrangement, viewport);
  checkLabels(labels, arrangement.instance);
  checkPalette(palette);
  checkSize("frame", frame);
  const { raster, marks } = drawLayers(arrangement, viewport, frame, labels, palette);
  const overlay = markup`<svg xmlns="http://www.w3.org/2000/svg" width="${frame.width}" height="${frame.height}" overflow="visible" font-family="${FONT}" fill="${palette.text}">${marks}</svg>`;
  return { raster, overlay: overlay.source };
}

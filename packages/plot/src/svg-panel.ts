import type { Arrangement, Viewport } from "./arrangement.js";
import type { Frame } from "./frame.js";
import type { Labels } from "./look.js";
import { markup } from "./markup.js";
import type { Palette } from "./palette.js";
import type { Raster } from "./raster.js";
import { drawCells } from "./svg-cells.js";
import { drawText, move, type Part } from "./svg-parts.js";
import { drawLayers } from "./view.js";

export interface PanelOptions {
  readonly title: string;
  readonly arrangement: Arrangement;
  readonly viewport: Viewport;
  /** Its margins are upper limits: a panel takes only as much of them as its labels need. */
  readonly frame: Frame;
  readonly labels: Labels;
  readonly palette: Palette;
}

/** A titled and labelled matrix, whose cells begin at `left` and `top`. */
export interface Panel extends Part {
  readonly raster: Raster;
  readonly left: number;
  readonly top: number;
}

const TITLE_HEIGHT = 22;

export function drawPanel({
  title,
  arrangement,
  viewport,
  frame,
  labels,
  palette,
}: PanelOptions): Panel {
  const { raster, marks, left, right, ...layers } = drawLayers(
    arrangement,
    viewport,
    frame,
    labels,
    palette,
  );
  const heading = drawText(title, 12, palette.text, "bold");
  const top = TITLE_HEIGHT + layers.top;
  return {
    width: left + Math.max(frame.width + right, heading.width),
    height: top + frame.height,
    raster,
    left,
    top,
    content: markup`${move(heading, left, 0)}<g transform="translate(${left} ${top})">
${drawCells(raster, frame, palette)}\n${marks}\n</g>`,
  };
}

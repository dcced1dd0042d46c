import { type Arrangement, lengthOf, type Span, type Viewport } from "./arrangement.js";
import { isDark, valueColours } from "./colours.js";
import { type Frame, SMALLEST_LABELLED_CELL } from "./frame.js";
import { type Markup, markup } from "./markup.js";
import { type PairState, stateAt } from "./pair-state.js";
import { type Palette, palettes } from "./palette.js";
import { colourAt, type Raster, type Size } from "./raster.js";
import { drawCaptions } from "./svg-captions.js";

const SMALLEST_RULED_CELL = 7;

/** What lies over the cells: rules, signs, outlines, and the biclusters' captions on the right. */
export function drawMarks(
  arrangement: Arrangement,
  viewport: Viewport,
  raster: Raster,
  frame: Frame,
  palette: Palette,
): { content: Markup; right: number } {
  const { rows, columns } = viewport;
  const cell = { width: frame.width / lengthOf(columns), height: frame.height / lengthOf(rows) };
  const smallest = raster.pixels.length > 0 ? Math.min(cell.width, cell.height) : 0;
  const outlines = raster.outlined.map((box) => {
    const [left, right] = [box.columns.first, box.columns.end].map((x) => within(x, columns));
    const [top, bottom] = [box.rows.first, box.rows.end].map((y) => within(y, rows));
    return {
      box,
      x: left * cell.width,
      y: top * cell.height,
      width: (right - left) * cell.width,
      height: (bottom - top) * cell.height,
    };
  });
  const rectangles = outlines.map(
    ({ x, y, width, height }) =>
      markup`<rect x="${x}" y="${y}" width="${width}" height="${height}"/>`,
  );
  const style = arrangement.look?.style ?? "edits";
  const ruled = smallest >= SMALLEST_RULED_CELL;
  const signed = style === "edits" && smallest >= SMALLEST_LABELLED_CELL;
  const fill =
    style === "network"
      ? markup`fill="${valueColours(palette).link}" fill-opacity=".05"`
      : markup`fill="none"`;
  const captions = drawCaptions(arrangement, outlines, frame, palette);
  return {
    right: captions.right,
    content: markup`${ruled ? drawRules(frame, cell, palette) : ""}
${signed ? drawSigns(arrangement, viewport, raster, cell) : ""}
<g ${fill} stroke="${palette.outline}" stroke-width="${ruled ? 1.6 : 1}">${rectangles}</g>
${captions.content}`,
  };
}

/** A place counted from the span's start, and held inside it. */
function within(place: number, { first, end }: Span): number {
  return Math.min(end, Math.max(first, place)) - first;
}

/** A plus or a minus on a cell of colour `ground`, so that the edits also differ in a grey print. */
export function drawSign(
  state: PairState,
  x: number,
  y: number,
  cell: number,
  ground: string,
): Markup | undefined {
  if (state !== "added" && state !== "removed") return undefined;
  const arm = Math.round(cell / 5);
  const upright = state === "added" ? markup`m${-arm} ${-arm}v${2 * arm}` : "";
  const colour = palettes.light[isDark(ground) ? "paper" : "text"];
  return markup`<path stroke="${colour}" stroke-width="1.3" d="M${x - arm} ${y}h${2 * arm}${upright}"/>`;
}

function drawRules(size: Size, cell: Size, palette: Palette): Markup {
  const rules: Markup[] = [];
  for (let x = cell.width; x < size.width; x += cell.width) {
    rules.push(markup`M${x} 0v${size.height}`);
  }
  for (let y = cell.height; y < size.height; y += cell.height) {
    rules.push(markup`M0 ${y}h${size.width}`);
  }
  return markup`<path shape-rendering="crispEdges" stroke="${palette.paper}" d="${rules}"/>`;
}

function drawSigns(
  arrangement: Arrangement,
  { rows, columns }: Viewport,
  raster: Raster,
  cell: Size,
): (Markup | undefined)[] {
  return Array.from({ length: raster.width * raster.height }, (_, dot) => {
    const [down, across] = [Math.floor(dot / raster.width), dot % raster.width];
    const state = stateAt(arrangement, rows.first + down, columns.first + across);
    const [x, y] = [(across + 0.5) * cell.width, (down + 0.5) * cell.height];
    return drawSign(state, x, y, Math.min(cell.width, cell.height), colourAt(raster, dot));
  });
}

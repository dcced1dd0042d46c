import { type Arrangement, type Box, lengthOf, type Viewport, wholeMatrix } from "./arrangement.js";
import { valueColours } from "./colours.js";
import { framed } from "./figure-plan.js";
import { SMALLEST_LABELLED_CELL as CELL, NUMBERS_MARGIN } from "./frame.js";
import { markup } from "./markup.js";
import type { Palette } from "./palette.js";
import { type Size, SMALLEST_OUTLINE } from "./raster.js";
import type { Subject } from "./subject.js";
import { drawPanel } from "./svg-panel.js";
import { drawParagraph, type Part, stack } from "./svg-parts.js";
import { counted, formatNumber, roughPercent } from "./wording.js";

/** A detail shows at most this much, so that its labels fit. */
const LARGEST = { rows: 60, columns: 80 };
const FEWEST_BICLUSTERS = 8;
const BAR_WIDTH = 70;

/**
 * Where most biclusters are specks at this `size`, some of them enlarged. A window on the diagonal
 * always looks tidy, so each row also shows how many of its edges lie outside the window.
 */
export function drawDetail(
  { arrangement, result, look }: Subject,
  size: Size,
  palette: Palette,
): Part | undefined {
  const shown = chooseBoxes(arrangement.boxes, wholeMatrix(arrangement), size);
  if (!shown) return undefined;
  const viewport = spanning(shown);
  const cells = {
    width: lengthOf(viewport.columns) * CELL,
    height: lengthOf(viewport.rows) * CELL,
  };
  const title = `Detail: ${counted(shown.length, look.words.bicluster)} on the diagonal`;
  // The legend is that of the blended picture, which has no shades for counts.
  const values = look.style === "heat-map" ? look.values : undefined;
  const panel = drawPanel({
    title,
    arrangement: { ...arrangement, look: { ...look, values } },
    viewport,
    frame: framed(cells, look),
    labels: result,
    palette,
  });

  const { inside, outside } = countEdges(arrangement, viewport);
  const bars = outside.map((edges, at) => {
    const share = edges / (edges + inside[at] || 1);
    return markup`M0 ${(at + 0.5) * CELL}h${share * BAR_WIDTH}`;
  });
  const left = panel.left + cells.width + NUMBERS_MARGIN + 8;
  const ink = look.style === "edits" ? palette.removed : valueColours(palette).link;
  const content = markup`${panel.content}<g transform="translate(${left} ${panel.top})" font-size="10">
<rect width="${BAR_WIDTH}" height="${cells.height}" fill="${palette.absent}"/><path stroke="${ink}" stroke-width="${CELL - 2}" d="${bars}"/>
<text y="-16">Out of view</text><text y="-4">0</text><text x="${BAR_WIDTH}" y="-4" text-anchor="end">100%</text></g>`;
  const width = Math.max(panel.width, left + BAR_WIDTH);

  const [seen, unseen] = [inside, outside].map((each) =>
    each.reduce((sum, edges) => sum + edges, 0),
  );
  const note = `These are ${shown.length} of ${formatNumber(arrangement.boxes.length)}, and show ${roughPercent(seen / (result.instance.edges || 1))} of all edges. Of these ${look.rows.noun}s' own edges, ${roughPercent(unseen / (seen + unseen || 1))} lie out of view; the bars give each one's share.`;
  return stack(
    [{ width, height: panel.height, content }, drawParagraph(note, 11, palette.faintText, width)],
    8,
  );
}

/** The run of the largest biclusters that can be shown in full. */
function chooseBoxes(
  boxes: readonly Box[],
  whole: Viewport,
  { width, height }: Size,
): readonly Box[] | undefined {
  const isSpeck = ({ rows, columns }: Box): boolean =>
    (lengthOf(rows) * height) / lengthOf(whole.rows) < SMALLEST_OUTLINE &&
    (lengthOf(columns) * width) / lengthOf(whole.columns) < SMALLEST_OUTLINE;
  if (boxes.filter(isSpeck).length <= boxes.length / 2) return undefined;

  const fits = (first: number, count: number): boolean => {
    if (first + count > boxes.length) return false;
    const { rows, columns } = spanning(boxes.slice(first, first + count));
    return lengthOf(rows) <= LARGEST.rows && lengthOf(columns) <= LARGEST.columns;
  };
  const first = boxes.findIndex((_, at) => fits(at, FEWEST_BICLUSTERS));
  if (first < 0) return undefined;
  let count = FEWEST_BICLUSTERS;
  while (fits(first, count + 1)) count++;
  return boxes.slice(first, first + count);
}

function spanning(boxes: readonly Box[]): Viewport {
  const [first, last] = [boxes[0], boxes[boxes.length - 1]];
  return {
    rows: { first: first.rows.first, end: last.rows.end },
    columns: { first: first.columns.first, end: last.columns.end },
  };
}

/** For each row in view, its edges to the columns in view and to the others. */
function countEdges(
  { instance, order, place }: Arrangement,
  { rows, columns }: Viewport,
): Record<"inside" | "outside", number[]> {
  const { start, neighbour, weight } = instance;
  const [inside, outside] = [0, 0].map((zero) => new Array<number>(lengthOf(rows)).fill(zero));
  for (const [line, row] of order.subarray(rows.first, rows.end).entries()) {
    for (let at = start[row]; at < start[row + 1]; at++) {
      const across = place[neighbour[at]];
      if (weight[at] > 0)
        (across >= columns.first && across < columns.end ? inside : outside)[line]++;
    }
  }
  return { inside, outside };
}

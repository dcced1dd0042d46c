import { lengthOf, type Viewport } from "./arrangement.js";
import {
  CAPTIONS_MARGIN,
  type Frame,
  roomyCells,
  SMALLEST_LABELLED_CELL,
  stripsMargin,
  wantsCaptions,
} from "./frame.js";
import type { Look } from "./look.js";
import type { Size } from "./raster.js";

const LARGEST_CELL = 22;
const LABELS_MARGIN = 176;
/** The room for a panel beside another, for one with captions, and for a wide one. */
const HALF_PAGE: Size = { width: 400, height: 520 };
const PAGE: Size = { width: 680, height: 520 };
const WIDE_PAGE: Size = { width: 880, height: 400 };
/** A panel may outgrow its room by this factor for the sake of its labels. */
const STRETCH = 1.4;
const THUMBNAIL = 130;

/** A small matrix is shown twice in full. A larger one needs the page for its reordered self. */
export function fitsTwice({ rows, columns }: Viewport): boolean {
  return (
    lengthOf(columns) * SMALLEST_LABELLED_CELL <= HALF_PAGE.width &&
    lengthOf(rows) * SMALLEST_LABELLED_CELL <= HALF_PAGE.height * STRETCH
  );
}

export function mainFrame(whole: Viewport, look: Look): Frame {
  const isWide =
    lengthOf(whole.columns) > 2 * lengthOf(whole.rows) &&
    lengthOf(whole.columns) * SMALLEST_LABELLED_CELL <= WIDE_PAGE.width * STRETCH;
  const size = matrixSize(whole, fitsTwice(whole) ? HALF_PAGE : isWide ? WIDE_PAGE : PAGE);
  const labelled = roomyCells(whole, size);
  return {
    ...framed(size, look),
    labelled,
    right: wantsCaptions(look, labelled) ? CAPTIONS_MARGIN : 0,
  };
}

/** Gives a matrix the margins of a figure. */
export function framed(size: Size, { rows, columns }: Look): Frame {
  const [left, top] = [rows, columns].map(({ strips }) => LABELS_MARGIN + stripsMargin(strips));
  return { ...size, left, top };
}

/** The same shape, small and with no margin for labels. */
export function thumbnailFrame({ width, height }: Size): Frame {
  const scale = Math.min(THUMBNAIL / height, (2 * THUMBNAIL) / width);
  const [across, down] = [width, height].map((length) => Math.ceil(length * scale));
  return {
    width: across,
    height: down,
    left: 0,
    top: 0,
    labelled: { rows: false, columns: false },
  };
}

/** Whole pixels for each cell or bin, and square cells where that does not squash the matrix. */
function matrixSize(viewport: Viewport, room: Size): Size {
  const rows = Math.max(1, lengthOf(viewport.rows));
  const columns = Math.max(1, lengthOf(viewport.columns));
  const down = cellLength(rows, room.height, LARGEST_CELL);
  // A few columns of thin rows would make a sliver.
  const across = cellLength(
    columns,
    room.width,
    (down < SMALLEST_LABELLED_CELL ? 2 : 1) * LARGEST_CELL,
  );
  const square = Math.min(across, down);
  // Square cells must not cost a side its labels.
  const isSquare =
    square >= SMALLEST_LABELLED_CELL ||
    (square >= 2 && Math.max(across, down) < SMALLEST_LABELLED_CELL);
  return {
    width: Math.round(columns * (isSquare ? square : across)),
    height: Math.round(rows * (isSquare ? square : down)),
  };
}

function cellLength(count: number, room: number, largest: number): number {
  const length = room / count;
  if (length * STRETCH < SMALLEST_LABELLED_CELL) return length >= 1.5 ? Math.round(length) : length;
  return Math.max(SMALLEST_LABELLED_CELL, Math.min(largest, Math.floor(length)));
}

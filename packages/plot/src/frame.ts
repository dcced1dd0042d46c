import { lengthOf, type Viewport } from "./arrangement.js";
import { checkLabels, checkSize } from "./checks.js";
import {
  isTelling,
  type Labels,
  type Look,
  SIDES,
  type SideName,
  type Sides,
  sideOf,
} from "./look.js";
import type { Size } from "./raster.js";
import type { Strip } from "./strips.js";
import { textWidth } from "./text-width.js";

/** The place of the matrix itself within the room that it shares with its labels. */
export interface Frame extends Size {
  readonly left: number;
  readonly top: number;
  /** The room for the biclusters' numbers and captions. */
  readonly right?: number;
  /** The sides whose margin is meant for labels. By default, those whose cells are large enough. */
  readonly labelled?: Sides<boolean>;
}

/** What a frame is to hold, if not every zoomed view of a plain matrix. */
export interface Shown {
  readonly look: Look;
  readonly whole: Viewport;
  readonly viewport: Viewport;
}

export const SMALLEST_LABELLED_CELL = 9;
export const LABEL_GAP = 6;
export const LABEL_SIZE = 11;
export const STRIP_STEP = 12;
export const NUMBERS_MARGIN = 26;
export const CAPTIONS_MARGIN = 270;

const LARGEST_CELL = 30;
const LARGEST_MARGIN = 150;
const SAMPLED_LABELS = 500;
/** A narrower room, such as a phone's, needs its width for the matrix. */
const ROOM_FOR_CAPTIONS = 720;

export function stripsMargin(strips: readonly Strip[]): number {
  return strips.length * STRIP_STEP;
}

/** The sides of a viewport whose cells, at this size, can bear a label each. */
export function roomyCells({ rows, columns }: Viewport, { width, height }: Size): Sides<boolean> {
  return {
    rows: height >= SMALLEST_LABELLED_CELL * lengthOf(rows),
    columns: width >= SMALLEST_LABELLED_CELL * lengthOf(columns),
  };
}

/**
 * Fits the whole matrix into `room`. The margins hold the labels of any zoomed view or, given
 * `shown`, only what that viewport has room to say.
 */
export function fitFrame(labels: Labels, room: Size, shown?: Shown): Frame {
  checkLabels(labels);
  checkSize("room", room);
  const both = { rows: true, columns: true };
  if (!shown) {
    const { left, top, width, height } = frameFor(labels, room, both);
    return { left, top, width, height };
  }
  const choices = [both, { ...both, rows: false }, { ...both, columns: false }];
  for (const labelled of choices) {
    const frame = frameFor(labels, room, labelled, shown);
    const roomy = roomyCells(shown.viewport, frame);
    if ((roomy.rows || !labelled.rows) && (roomy.columns || !labelled.columns)) return frame;
  }
  return frameFor(labels, room, { rows: false, columns: false }, shown);
}

/** Whether captions would name members that the axes cannot. */
export function wantsCaptions(look: Look | undefined, labelled: Sides<boolean>): boolean {
  return look !== undefined && SIDES.some((side) => !labelled[side] && isTelling(look[side]));
}

function frameFor(labels: Labels, room: Size, labelled: Sides<boolean>, shown?: Shown): Frame {
  const marginFor = (side: SideName, length: number): number => {
    const { names, namesAreClasses, strips } = sideOf(side, labels, shown?.look);
    const cell =
      room[side === "rows" ? "height" : "width"] /
      lengthOf(shown?.viewport[side] ?? { first: 0, end: 1 });
    // A class too small to be named needs no margin, nor does one whose name will lie level.
    const classes = (strips[0]?.classes ?? []).filter(
      ({ name, size }) =>
        size * cell >= SMALLEST_LABELLED_CELL &&
        (side === "rows" || size * cell < 3 * textWidth(name, LABEL_SIZE)),
    );
    const texts =
      labelled[side] && !namesAreClasses
        ? names.slice(-SAMPLED_LABELS)
        : classes.map(({ name }) => name);
    const widest = Math.max(LABEL_SIZE, ...texts.map((text) => textWidth(text, LABEL_SIZE)));
    const margin = Math.min(LARGEST_MARGIN, 0.28 * length, widest + LABEL_GAP);
    return Math.ceil(margin) + stripsMargin(strips);
  };
  const left = marginFor("rows", room.width);
  const top = marginFor("columns", room.height);
  const hasCaptions = room.width >= ROOM_FOR_CAPTIONS && wantsCaptions(shown?.look, labelled);
  const right = hasCaptions ? CAPTIONS_MARGIN : NUMBERS_MARGIN;
  const rows = Math.max(1, shown ? lengthOf(shown.whole.rows) : labels.rowLabels.length);
  const columns = Math.max(1, labels.columnLabels.length);
  // A few columns of thin rows would make a sliver.
  const across = Math.min(
    (labelled.rows ? 1 : 2) * LARGEST_CELL,
    (room.width - left - right) / columns,
  );
  const down = Math.min(LARGEST_CELL, (room.height - top) / rows);
  const square = Math.floor(Math.min(across, down));
  const isSquare = square >= SMALLEST_LABELLED_CELL;
  const width = Math.max(1, Math.floor(columns * (isSquare ? square : across)));
  const height = Math.max(1, Math.floor(rows * (isSquare ? square : down)));
  const spare = room.width - left - width - right;
  return { left: left + Math.max(0, Math.floor(spare / 2)), top, width, height, right, labelled };
}

import type { Size, Span, Viewport } from "@bicluster/plot";
import { clamp } from "../dom.js";

/** A value for the rows and one for the columns: places, or pixels down and across. */
export type Pair<Value = number> = readonly [Value, Value];

const LARGEST_CELL = 24;

/** The part of one axis that is in view. It keeps fractions, so that slow drags add up. */
class Track {
  readonly count: number;
  pixels: number = 1;
  first: number = 0;
  length: number;

  constructor(count: number) {
    this.count = count;
    this.length = count;
  }

  get span(): Span {
    const length = Math.round(this.length);
    const first = Math.min(Math.round(this.first), this.count - length);
    return { first, end: first + length };
  }

  get cell(): number {
    return this.pixels / this.length;
  }

  moveTo(first: number): void {
    this.first = clamp(first, 0, this.count - this.length);
  }

  /** Gives cells this size where the axis allows, holding still what lies at pixel `anchor`. */
  scale(cell: number, anchor: number): void {
    const held = this.first + anchor / this.cell;
    this.length = clamp(this.pixels / cell, 1, this.count);
    this.moveTo(held - anchor / this.cell);
  }
}

/** Zooms the denser axis first, so that the cells of a tall matrix grow square before they grow. */
export class Camera {
  readonly #tracks: Pair<Track>;

  constructor(rows: number, columns: number) {
    this.#tracks = [new Track(rows), new Track(columns)];
  }

  get counts(): Pair {
    return [this.#tracks[0].count, this.#tracks[1].count];
  }

  get viewport(): Viewport {
    return { rows: this.#tracks[0].span, columns: this.#tracks[1].span };
  }

  get isZoomed(): boolean {
    return this.#tracks.some(({ length, count }) => length < count - 1e-6);
  }

  /** Small cells are worth zooming into; cells that already carry labels are not. */
  get canZoomIn(): boolean {
    return this.#cell < LARGEST_CELL / 1.5;
  }

  get #cell(): number {
    return Math.min(...this.#tracks.map(({ cell }) => cell));
  }

  resize({ width, height }: Size): void {
    this.#tracks[0].pixels = height;
    this.#tracks[1].pixels = width;
  }

  zoom(factor: number, anchor?: Pair): void {
    if (factor > 1 && !this.canZoomIn) return;
    const cell = Math.min(LARGEST_CELL, this.#cell * factor);
    for (const [axis, track] of this.#tracks.entries()) {
      track.scale(cell, anchor?.[axis] ?? track.pixels / 2);
    }
  }

  showAll(): void {
    this.zoom(0, [0, 0]);
  }

  drag(pixels: Pair): void {
    for (const [axis, track] of this.#tracks.entries()) {
      track.moveTo(track.first - pixels[axis] / track.cell);
    }
  }

  /** Centres a rectangle, as close as shows all of it. Where labels already fit, nothing zooms. */
  frame(spans: Pair<Span>): void {
    this.showAll();
    const fitting = this.#tracks.map(
      ({ pixels }, axis) => pixels / (spans[axis].end - spans[axis].first + 2),
    );
    if (this.#cell < LARGEST_CELL / 2) this.zoom(Math.min(...fitting) / this.#cell);
    for (const [axis, track] of this.#tracks.entries()) {
      track.moveTo((spans[axis].first + spans[axis].end - track.length) / 2);
    }
  }

  /** Pans just enough to bring a cell into view. */
  follow(places: Pair): void {
    for (const [axis, track] of this.#tracks.entries()) {
      const { first, end } = track.span;
      track.moveTo(first + places[axis] - clamp(places[axis], first, end - 1));
    }
  }

  placesAt(pixels: Pair): Pair {
    const [row, column] = this.#tracks.map(({ span: { first, end }, pixels: size }, axis) =>
      clamp(first + Math.floor((pixels[axis] / size) * (end - first)), first, end - 1),
    );
    return [row, column];
  }

  /** The pixels that a span of places covers on an axis, cut to the view. */
  pixelsOf(axis: 0 | 1, span: Span): Span {
    const { span: view, pixels } = this.#tracks[axis];
    const [first, end] = [span.first, span.end].map(
      (place) => clamp((place - view.first) / (view.end - view.first), 0, 1) * pixels,
    );
    return { first, end };
  }
}

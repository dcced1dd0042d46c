import type { Arrangement, Frame, Palette, View } from "@bicluster/plot";
import { byId } from "../dom.js";

const GLIDE_MS = 650;
const MOST_GLIDING_PAIRS = 6000;

/** Puts views on the page, and lets the edges of a small matrix glide from one order to the next. */
export class Painter {
  readonly #canvas: HTMLCanvasElement = byId("cells");
  readonly #overlay: HTMLElement = byId("overlay");
  /** Each vertex's place on the screen, which is fractional during a glide. */
  #places: Float64Array = new Float64Array();
  #nextFrame: number = 0;

  paint({ raster, overlay }: View, frame: Frame, arrangement: Arrangement): void {
    const context = this.#prepare(frame);
    const dots = new OffscreenCanvas(raster.width, raster.height);
    dots.getContext("2d")?.putImageData(new ImageData(raster.pixels, raster.width), 0, 0);
    context.imageSmoothingEnabled = false;
    context.drawImage(dots, 0, 0, frame.width, frame.height);
    // The plot package has escaped every label in the overlay.
    this.#overlay.innerHTML = overlay;
    this.#places = Float64Array.from(arrangement.place);
  }

  /** Moves the whole matrix from what is on the screen to `arrangement`, and then paints `view`. */
  glide(view: View, frame: Frame, arrangement: Arrangement, palette: Palette): void {
    const { rows, columns, start, neighbour, weight } = arrangement.instance;
    // Gliding edges are all alike, which would misdraw values and rows that are left out.
    const isPlain = !arrangement.look?.values && !arrangement.look?.setAside;
    if (!isPlain || start[rows] > MOST_GLIDING_PAIRS || view.raster.note || prefersStillness()) {
      this.paint(view, frame, arrangement);
      return;
    }
    const from = this.#places;
    const across = frame.width / columns;
    const down = frame.height / rows;
    const gap = Math.min(across, down) >= 7 ? 1 : 0;
    const began = performance.now();
    const drawFrame = (): void => {
      const time = (performance.now() - began) / GLIDE_MS;
      if (time >= 1) {
        this.paint(view, frame, arrangement);
        return;
      }
      const eased = time * time * (3 - 2 * time);
      const places = from.map((place, v) => place + (arrangement.place[v] - place) * eased);
      const context = this.#prepare(frame);
      context.fillStyle = palette.absent;
      context.fillRect(0, 0, frame.width, frame.height);
      context.fillStyle = palette.edge;
      for (let row = 0; row < rows; row++) {
        for (let at = start[row]; at < start[row + 1]; at++) {
          if (weight[at] <= 0) continue;
          context.fillRect(
            places[neighbour[at]] * across,
            places[row] * down,
            across - gap,
            down - gap,
          );
        }
      }
      this.#places = places;
      this.#nextFrame = requestAnimationFrame(drawFrame);
    };
    this.#overlay.replaceChildren();
    drawFrame();
  }

  /** Ends any glide, and clears the canvas at the screen's own resolution. */
  #prepare({ width, height }: Frame): CanvasRenderingContext2D {
    cancelAnimationFrame(this.#nextFrame);
    this.#canvas.width = Math.round(width * devicePixelRatio);
    this.#canvas.height = Math.round(height * devicePixelRatio);
    const context = this.#canvas.getContext("2d") as CanvasRenderingContext2D;
    context.scale(this.#canvas.width / width, this.#canvas.height / height);
    return context;
  }
}

function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

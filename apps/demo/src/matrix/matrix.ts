import type { Table } from "@bicluster/core";
import {
  type Arrangement,
  type Box,
  counted,
  drawLegend,
  drawView,
  type Frame,
  type Viewport,
  wholeMatrix,
} from "@bicluster/plot";
import { byId, clamp, setText } from "../dom.js";
import type { Scene } from "../output/scene.js";
import { paced } from "../paced.js";
import { currentPalette } from "../theme.js";
import { Camera, type Pair } from "./camera.js";
import { listenForGestures } from "./gestures.js";
import { describePair, placeTip, showBands, spanOf } from "./marker.js";
import { Painter } from "./painter.js";
import { layOut, showZoom } from "./surround.js";

/** The matrix on the page: which order and part of it is shown, and what is marked. */
export class Matrix {
  readonly #painter: Painter = new Painter();
  readonly #reordered: HTMLInputElement = byId("reordered");
  readonly #redraw: () => void = paced(() => this.#draw());
  #scene: Scene | undefined;
  #camera: Camera = new Camera(1, 1);
  #frame: Frame = { left: 0, top: 0, width: 1, height: 1 };
  #drawn: { table?: Table; arrangement: Arrangement; setting: string } | undefined;
  #cursor: Pair | undefined;
  #revealed: Partial<Viewport> = {};

  constructor() {
    byId("order").addEventListener("change", this.#redraw);
    listenForGestures(byId("matrix"), {
      zoom: (factor, anchor) => {
        const possible = factor > 1 ? this.#camera.canZoomIn : this.#camera.isZoomed;
        this.#camera.zoom(factor, anchor);
        if (this.#cursor && !anchor) this.#camera.follow(this.#cursor);
        this.#redraw();
        return possible;
      },
      drag: (pixels) => {
        this.#camera.drag(pixels);
        this.#redraw();
      },
      point: (pixels) => this.#mark(pixels && this.#camera.placesAt(pixels)),
      step: (places) => this.#step(places),
    });
  }

  show(scene: Scene | undefined): void {
    this.#scene = scene;
    this.#draw();
  }

  revealBicluster(box: Box): void {
    this.#reveal(box, box);
  }

  /** Marks a row or a column, and goes to where it enters its bicluster. */
  revealVertex(vertex: number): void {
    if (!this.#scene?.solved) return;
    const { instance, place, boxes, partition } = this.#scene.solved.arrangement;
    // A row that the filter left out is not drawn.
    if (vertex < instance.rows && place[vertex] >= this.#camera.counts[0]) return;
    const box = boxes.find(({ index }) => index === partition?.[vertex]);
    const corner = { rows: spanOf(box?.rows.first ?? 0), columns: spanOf(box?.columns.first ?? 0) };
    const line = { [vertex < instance.rows ? "rows" : "columns"]: spanOf(place[vertex]) };
    this.#reveal({ ...corner, ...line }, line);
  }

  #reveal({ rows, columns }: Viewport, marked: Partial<Viewport>): void {
    this.#reordered.checked = true;
    this.#camera.frame([rows, columns]);
    this.#draw();
    this.#revealed = marked;
    this.#mark(undefined);
    byId("stage").scrollIntoView({ block: "nearest" });
  }

  #step([down, across]: Pair): void {
    const [rows, columns] = this.#camera.counts;
    const corner = this.#camera.placesAt([0, 0]);
    const cursor: Pair = this.#cursor
      ? [
          clamp(this.#cursor[0] + down, 0, rows - 1),
          clamp(this.#cursor[1] + across, 0, columns - 1),
        ]
      : corner;
    this.#camera.follow(cursor);
    this.#mark(cursor);
    this.#redraw();
  }

  #draw(): void {
    if (!this.#scene) return;
    const { dataset, given } = this.#scene;
    const solved = this.#reordered.checked ? this.#scene.solved : undefined;
    const arrangement = solved?.arrangement ?? given;
    const palette = currentPalette();
    const whole = wholeMatrix(arrangement);
    const before = this.#drawn;
    const isSameTable =
      before?.table === dataset.table && this.#camera.counts[0] === whole.rows.end;
    if (!isSameTable) {
      this.#camera = new Camera(whole.rows.end, whole.columns.end);
      this.#cursor = undefined;
    }
    const { viewport, isZoomed } = this.#camera;
    this.#frame = layOut(this.#scene, whole, viewport);
    this.#camera.resize(this.#frame);
    const setting = JSON.stringify([viewport, this.#frame, palette, devicePixelRatio]);
    if (before?.arrangement === arrangement && before.setting === setting) return;
    this.#drawn = { table: dataset.table, arrangement, setting };

    const view = drawView(arrangement, viewport, this.#frame, dataset, palette);
    const { raster } = view;
    const onlyOrderChanged = isSameTable && before?.setting === setting;
    if (onlyOrderChanged && !isZoomed) this.#painter.glide(view, this.#frame, arrangement, palette);
    else this.#painter.paint(view, this.#frame, arrangement);
    const hidden = dataset.instance.rows - whole.rows.end;
    const notes = [
      raster.note && `${raster.note} Scroll to zoom, and drag to pan.`,
      hidden > 0 && `Not drawn: ${counted(hidden, "row")} of low variance.`,
    ];
    setText("note", notes.filter(Boolean).join(" "));
    // The plot package has escaped every name in the legend.
    byId("legend").innerHTML = drawLegend(
      { arrangement, raster, result: solved?.result },
      byId("stage").clientWidth,
      palette,
    );
    showZoom(this.#camera);
    if (before?.arrangement !== arrangement) this.#revealed = {};
    this.#mark(this.#cursor);
  }

  #mark(cursor: Pair | undefined): void {
    this.#cursor = cursor;
    const crossing = cursor && { rows: spanOf(cursor[0]), columns: spanOf(cursor[1]) };
    showBands(crossing ?? this.#revealed, this.#camera);
    byId("tip").replaceChildren();
    if (!cursor || !this.#scene || !this.#drawn) return;
    byId("tip").append(...describePair(this.#scene, this.#drawn.arrangement, cursor));
    placeTip(cursor, this.#camera, this.#frame);
  }
}

import { type Frame, fitFrame, type Viewport } from "@bicluster/plot";
import { byId, clamp } from "../dom.js";
import type { Scene } from "../output/scene.js";
import type { Camera } from "./camera.js";

/** Gives the matrix the stage's width, and most of the window's height. */
export function layOut({ dataset, look }: Scene, whole: Viewport, viewport: Viewport): Frame {
  const stage = byId("stage");
  const height = clamp(innerHeight - 300, 440, 760);
  const frame = fitFrame(dataset, { width: stage.clientWidth, height }, { look, whole, viewport });
  stage.style.height = `${frame.top + frame.height}px`;
  for (const name of ["left", "top", "width", "height"] as const) {
    byId("matrix").style.setProperty(name, `${frame[name]}px`);
  }
  return frame;
}

export function showZoom({ isZoomed, canZoomIn }: Camera): void {
  byId("zoom").hidden = !isZoomed && !canZoomIn;
  byId("matrix").classList.toggle("zoomed", isZoomed);
  // Unlike `disabled`, this leaves the keyboard's focus where it is.
  byId("zoom-in").ariaDisabled = String(!canZoomIn);
  for (const id of ["zoom-out", "zoom-fit"]) byId(id).ariaDisabled = String(!isZoomed);
}

import {
  type Arrangement,
  capitalised,
  type Frame,
  formatNumber,
  type Span,
  stateAt,
  stateNames,
  type Viewport,
} from "@bicluster/plot";
import { byId, clamp, element } from "../dom.js";
import { memberOf } from "../output/naming.js";
import { valueAt } from "../output/preview.js";
import type { Scene } from "../output/scene.js";
import type { Camera, Pair } from "./camera.js";

const TIP_OFFSET = 12;

export function spanOf(place: number): Span {
  return { first: place, end: place + 1 };
}

/** Lays a band over some rows, some columns, or both. */
export function showBands({ rows, columns }: Partial<Viewport>, camera: Camera): void {
  const bands = [
    { id: "row-band", pixels: rows && camera.pixelsOf(0, rows), edge: "top", size: "height" },
    {
      id: "column-band",
      pixels: columns && camera.pixelsOf(1, columns),
      edge: "left",
      size: "width",
    },
  ] as const;
  for (const { id, pixels, edge, size } of bands) {
    const band = byId(id);
    band.hidden = !pixels || pixels.end === pixels.first;
    if (!pixels) continue;
    band.style[edge] = `${pixels.first}px`;
    band.style[size] = `${pixels.end - pixels.first}px`;
  }
}

/** Names the row and the column at these places, and says what their pair holds. */
export function describePair(
  scene: Scene,
  arrangement: Arrangement,
  [row, column]: Pair,
): HTMLElement[] {
  const { instance, order, partition } = arrangement;
  const { dataset, look, solved } = scene;
  const members = [order[row], order[instance.rows + column]].map((vertex) =>
    memberOf(scene, vertex),
  );
  const lines = members.map(({ side, index, noun, name, home }) => {
    const { withinDegree, participation } = solved?.findings[side] ?? {};
    const facts = [
      ...look[side].strips.map(({ classes, classOf }) => classes[classOf[index]]?.name),
      partition && withinDegree && `z ${withinDegree[index].toFixed(1)}`,
      partition && participation && `P ${participation[index].toFixed(2)}`,
    ].filter((fact) => fact && fact !== name);
    const title = [
      `${capitalised(noun)} `,
      element("strong", {}, name),
      partition ? ` in ${home}` : "",
    ];
    return element("p", {}, ...title, ...facts.map((fact) => `, ${fact}`));
  });
  const state = stateAt(arrangement, row, column);
  const name =
    state === "added" || state === "removed" ? capitalised(look.words[state]) : stateNames[state];
  const value =
    look.values && dataset.table && valueAt(dataset.table, members[0].index, members[1].index);
  const shown = value === undefined || Number.isNaN(value) ? undefined : formatNumber(value);
  if (shown && look.style === "heat-map")
    return [...lines, element("p", {}, `Value in the file: ${shown}`)];
  return [...lines, element("p", {}, shown ? `${name}, value ${shown}` : name)];
}

/** Keeps the tip beside its cell and inside the stage. */
export function placeTip([row, column]: Pair, camera: Camera, frame: Frame): void {
  const tip = byId("tip");
  const down = camera.pixelsOf(0, spanOf(row));
  const left = frame.left + camera.pixelsOf(1, spanOf(column)).end + TIP_OFFSET;
  const below = down.end + TIP_OFFSET;
  const fitsBelow = below + tip.offsetHeight < frame.height;
  tip.style.left = `${clamp(left, 0, byId("stage").clientWidth - tip.offsetWidth)}px`;
  tip.style.top = `${frame.top + (fitsBelow ? below : down.first - TIP_OFFSET - tip.offsetHeight)}px`;
}

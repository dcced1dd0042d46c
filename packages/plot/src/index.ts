/** @internal */
export { capitalised } from "@bicluster/core/internal";
export {
  type Arrangement,
  arrange,
  type Box,
  inputOrder,
  type Span,
  type Viewport,
  wholeMatrix,
} from "./arrangement.js";
export { type LookOptions, lookOf } from "./choose-look.js";
export { describeConditions } from "./conditions.js";
export { type Description, describeResult, describeRun } from "./describe.js";
export { type Frame, fitFrame } from "./frame.js";
export { type LegendEntry, legendOf } from "./legend.js";
export type { Look } from "./look.js";
export { type PairState, stateAt } from "./pair-state.js";
export { type Palette, palettes } from "./palette.js";
export type { Raster, Size } from "./raster.js";
export { toHtml } from "./report/html.js";
export type { PlotOptions } from "./subject.js";
export { toSvg } from "./svg.js";
export { drawLegend } from "./svg-legend.js";
export { drawView, type View } from "./view.js";
export { counted, formatNumber, onceEach, stateNames } from "./wording.js";

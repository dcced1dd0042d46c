import { inputOrder, lengthOf, wholeMatrix } from "./arrangement.js";
import { describeResult } from "./describe.js";
import { drawDetail } from "./detail.js";
import { fitsTwice, mainFrame, thumbnailFrame } from "./figure-plan.js";
import { type Frame, fitFrame } from "./frame.js";
import type { Markup } from "./markup.js";
import type { Palette } from "./palette.js";
import type { Size } from "./raster.js";
import type { Subject } from "./subject.js";
import { legendPart, shownValues } from "./svg-legend.js";
import { drawPanel, type Panel } from "./svg-panel.js";
import { drawParagraph, line, type Part, stack, toDocument } from "./svg-parts.js";
import { counted } from "./wording.js";

const MARGIN = 20;
const GAP = 18;
const PANEL_GAP = 30;
/** Words need this width, however narrow the matrix. */
const NARROWEST = 560;
const PHONE: Size = { width: 350, height: 560 };

/** The matrix as given and reordered, with its legend, under a heading made for their width. */
export function drawFigure(
  subject: Subject,
  palette: Palette,
  heading: (width: number) => readonly Part[] = () => [],
): Markup {
  const { arrangement, result, look } = subject;
  const viewport = wholeMatrix(arrangement);
  const frame = mainFrame(viewport, look);
  const twice = fitsTwice(viewport);
  const before = drawPanel({
    title: "As given",
    arrangement: inputOrder(arrangement.instance, look),
    viewport,
    frame: twice ? frame : thumbnailFrame(frame),
    labels: result,
    palette,
  });
  const after = drawReordered(subject, frame, palette);
  const panels = twice ? line([before, after], PANEL_GAP) : after;
  const width = Math.max(NARROWEST, panels.width);
  const key = drawKey(subject, after, twice ? width : width - before.width - PANEL_GAP, palette);
  const detail = drawDetail(subject, frame, palette);
  const parts = [...heading(width), panels, twice ? key : line([before, key], PANEL_GAP)];
  return toDocument(
    stack(detail ? [...parts, detail] : parts, GAP),
    labelOf(subject),
    MARGIN,
    palette,
  );
}

/** The reordered matrix alone, at a size that a phone shows without shrinking its words. */
export function drawNarrowFigure(subject: Subject, palette: Palette): Markup {
  const { arrangement, result, look } = subject;
  const whole = wholeMatrix(arrangement);
  const panel = drawReordered(
    subject,
    fitFrame(result, PHONE, { look, whole, viewport: whole }),
    palette,
  );
  const page = stack([panel, drawKey(subject, panel, PHONE.width, palette)], GAP);
  return toDocument(page, labelOf(subject), 2, palette);
}

function drawReordered({ arrangement, result }: Subject, frame: Frame, palette: Palette): Panel {
  const viewport = wholeMatrix(arrangement);
  return drawPanel({ title: "Reordered", arrangement, viewport, frame, labels: result, palette });
}

/** The legend, and what the picture blends or leaves out. */
function drawKey(
  { arrangement, dataset, result, look }: Subject,
  { raster }: Panel,
  width: number,
  palette: Palette,
): Part {
  const hidden = arrangement.instance.rows - lengthOf(wholeMatrix(arrangement).rows);
  const filter = hidden > 0 ? `Not drawn: ${counted(hidden, look.rows.noun)} of low variance.` : "";
  const ignoresCounts =
    shownValues({ arrangement, raster })?.kind === "counts" && !dataset.weighing?.weighted;
  const weighing = ignoresCounts
    ? "The shades are for the eye: in solving, all edges weighed the same."
    : "";
  const notes = [raster.note, filter, weighing]
    .filter(Boolean)
    .map((note) => drawParagraph(note, 11, palette.faintText, width));
  const legend = legendPart({ arrangement, raster, result }, width, palette);
  return notes.length > 0 ? stack([legend, stack(notes, 1)], 10) : legend;
}

function labelOf({ result }: Subject): string {
  const { headline, value, proof } = describeResult(result);
  return `The reordered matrix. ${headline}. ${value} ${proof}`;
}

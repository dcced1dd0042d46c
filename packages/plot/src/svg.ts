import type { Dataset, Instance, Result } from "@bicluster/core";
import { describeConditions } from "./conditions.js";
import { describeInstance, describeResult } from "./describe.js";
import { drawFigure } from "./figure.js";
import { palettes } from "./palette.js";
import { type PlotOptions, subjectOf } from "./subject.js";
import { drawParagraph, drawText, type Part, stack } from "./svg-parts.js";
import { shorten } from "./text-width.js";

const LONGEST_TITLE = 480;

/**
 * The matrix before and after reordering, with a legend and the result in plain words.
 * A data set adds its values and annotations to what its instance alone can show.
 */
export function toSvg(
  input: Instance | Dataset,
  result: Result,
  options: PlotOptions = {},
): string {
  const subject = subjectOf(input, result, options);
  const palette = palettes.light;
  const { headline, value, proof } = describeResult(result);
  const name = options.title ? `${shorten(options.title, 12, LONGEST_TITLE)}: ` : "";
  const heading = (width: number): Part[] => {
    const sentences = [value, proof, ...describeConditions(result)];
    const lines = [
      drawText(name + describeInstance(result), 12, palette.faintText),
      drawText(headline, 18, palette.text, "bold"),
      ...sentences.map((text) => drawParagraph(text, 12, palette.text, width)),
    ];
    return [stack(lines, 3)];
  };
  return `${drawFigure(subject, palette, heading).source}\n`;
}

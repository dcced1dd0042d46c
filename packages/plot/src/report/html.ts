import type { Dataset, Instance, Result } from "@bicluster/core";
import { type Advice, commandFor, findings } from "@bicluster/insight";
import { describeConditions } from "../conditions.js";
import { describeInstance, describeResult, describeRun } from "../describe.js";
import { drawFigure, drawNarrowFigure } from "../figure.js";
import { type Markup, markup } from "../markup.js";
import { palettes } from "../palette.js";
import { type PlotOptions, subjectOf } from "../subject.js";
import { clipped } from "../wording.js";
import { listCrossings, listEdits } from "./edits.js";
import { listMembers } from "./members.js";
import { listRoles } from "./roles.js";
import { reportStyle } from "./style.js";

/**
 * One page with the picture, the biclusters' members and what they mean. It loads and runs nothing.
 * A data set adds its values and annotations to what its instance alone can show.
 */
export function toHtml(
  input: Instance | Dataset,
  result: Result,
  options: PlotOptions = {},
): string {
  const subject = subjectOf(input, result, options);
  const found = findings(subject.dataset, result);
  const { headline, value, proof } = describeResult(result);
  const name = options.title ? `${clipped(options.title)}: ` : "";
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}${headline}</title>
<style>${reportStyle}</style>
</head>
<body>
<p class="faint">${name}${describeInstance(result)}</p>
<h1>${headline}</h1>
${[value, proof, ...describeConditions(result)].map((sentence) => markup`<p>${sentence}</p>\n`)}
${found.advice && showAdvice(found.advice, options.file ?? options.title ?? "FILE", result)}
<figure>${drawFigure(subject, palettes.light)}</figure>
<div class="narrow">${drawNarrowFigure(subject, palettes.light)}</div>
${listMembers(subject, found)}
${listRoles(subject, found)}
${found.cells && listCrossings(subject, found.cells)}
${listEdits(subject)}
<footer class="faint">${describeRun(result)}</footer>
</body>
</html>
`.source;
}

function showAdvice({ causes, remedies }: Advice, file: string, result: Result): Markup {
  const trials = remedies.map(
    (remedy) =>
      markup`<p>Try this to ${remedy.purpose}:</p><pre>${commandFor(remedy, file, result)}</pre>`,
  );
  return markup`<section class="advice"><h2>This answer says little</h2>
<p>${causes.map(({ text }) => text).join(" ")}</p>${trials}</section>`;
}

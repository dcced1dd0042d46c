import type { Dataset, Result } from "@bicluster/core";
import { findings as findingsOf } from "../findings/findings.js";
import type { Findings } from "../findings/types.js";
import { commandFor } from "../wording/command.js";
import { biclusterParagraphs, leftOutParagraphs } from "./biclusters.js";
import { crossingParagraphs } from "./crossings.js";
import type { Room, Subject } from "./layout.js";
import { printable } from "./terminal-text.js";
import { verdict } from "./verdict.js";

const BRIEF: Room = { biclusters: 12, characters: 180, lines: 3 };
const EVERYTHING: Room = { biclusters: Infinity, characters: Infinity, lines: Infinity };

export interface SummaryOptions {
  /** The data's file, for the command that the advice gives. */
  readonly file?: string;
  /** Lists every bicluster and every member. */
  readonly all?: boolean;
  /** Those of this data set and result, if they are at hand. */
  readonly findings?: Findings;
}

/** The result for a person to read. Biclusters keep the numbers that they have in the files. */
export function summarise(dataset: Dataset, result: Result, options: SummaryOptions = {}): string {
  const { file = "FILE", all, findings = findingsOf(dataset, result) } = options;
  const subject = { dataset, result, findings, file };
  const room = all ? EVERYTHING : BRIEF;
  return [
    verdict(subject),
    ...biclusterParagraphs(result, findings, room),
    ...leftOutParagraphs(dataset, result, findings, room),
    ...crossingParagraphs(result, findings, room),
    // Last, so that it is what stays on the screen.
    ...adviceParagraphs(subject),
  ]
    .map((lines) => `${lines.map(printable).join("\n")}\n`)
    .join("\n");
}

function adviceParagraphs({ result, findings: { advice }, file }: Subject): string[][] {
  if (!advice) return [];
  return [
    [
      "Advice: this answer says little about the data.",
      ...advice.causes.map(({ text }) => `  ${text}`),
      ...advice.remedies.flatMap((remedy) => [
        `  To ${remedy.purpose}, try:`,
        `    ${commandFor(remedy, file, result)}`,
      ]),
    ],
  ];
}

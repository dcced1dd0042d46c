import { commandFor } from "@bicluster/insight";
import { biclusterParagraphs, leftOutParagraphs } from "./summary/biclusters.js";
import { crossingParagraphs } from "./summary/crossings.js";
import type { Room, Subject } from "./summary/layout.js";
import { verdict } from "./summary/verdict.js";
import { printable } from "./terminal.js";

export const BRIEF: Room = { biclusters: 12, characters: 180, lines: 3 };
export const EVERYTHING: Room = { biclusters: Infinity, characters: Infinity, lines: Infinity };

/** The result for a person to read. Biclusters keep the numbers that they have in the files. */
export function summarise(subject: Subject, room: Room): string {
  const { dataset, result, findings } = subject;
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

import { ALONE, type Result } from "@bicluster/core";
import type { Crossing, Findings } from "../findings/types.js";
import type { SideName } from "../grouping.js";
import { describeCrossing } from "../wording/crossing.js";
import type { Room } from "./layout.js";
import { figure } from "./terminal-text.js";

/** For a planner: the machines and the parts that tie cells together. */
export function crossingParagraphs(result: Result, findings: Findings, room: Room): string[][] {
  const { cells } = findings;
  if (!cells || result.preset !== "cells") return [];
  const paragraph = (title: string, side: SideName, all: readonly Crossing[]): string[][] => {
    const { names, bicluster } = findings[side];
    const lines = all.slice(0, room.biclusters).map((crossing) => {
      const cell = bicluster[crossing.member];
      const home = cell === ALONE ? "no cell" : `cell ${cell + 1}`;
      const needs = side === "rows" ? "works on" : "needs";
      return `  ${names[crossing.member]} (${home}) also ${needs} ${describeCrossing(result, side, crossing)}`;
    });
    const hidden = all.length - lines.length;
    if (hidden > 0) lines.push(`  … and ${figure(hidden)} more. --all lists everything.`);
    return all.length > 0 ? [[`${title}: ${figure(all.length)}`, ...lines]] : [];
  };
  return [
    ...paragraph("Bottleneck machines", "rows", cells.bottleneckMachines),
    ...paragraph("Exceptional parts", "columns", cells.exceptionalParts),
  ];
}

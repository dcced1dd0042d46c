// The lists of the cell formation literature: the two sizes, then each machine and its parts.

import type { Table } from "@bicluster/core";
import type { Line, Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { Entries } from "../values/entries.js";
import { numbered } from "../values/labels.js";
import { faultAt, grouped, truncated } from "../wording.js";
import { countAt, fieldRows, indexAt } from "./fields.js";

export function readMachinePart(text: Text, context: Context): Table {
  const lines = fieldRows(text, "#");
  const sizes = lines.next().value;
  if (!sizes) throw truncated("the line with the two sizes is missing");
  const machines = countAt(sizes, 0, "the number of machines");
  const parts = countAt(sizes, 1, "the number of parts");
  const entries = new Entries();
  const listed = new Set<number>();
  for (const line of lines) {
    const machine = indexAt(line, 0, "machine", machines);
    if (listed.has(machine)) {
      throw faultAt(line.line, `machine ${machine + 1} is listed twice. Join its two lines.`);
    }
    listed.add(machine);
    for (let at = 1; at < line.cells.length; at++) {
      entries.add(machine, indexAt(line, at, "part", parts), 1);
    }
  }
  entries.checkClaim(machines, parts);
  if (listed.size < machines) {
    throw truncated(
      `line ${sizes.line} announces ${grouped(machines)} machines, but ${grouped(listed.size)} follow`,
    );
  }
  return entries.toTable(numbered(machines, parts), context);
}

/** Two sizes, then lines of distinct positive numbers that each start with another machine. */
export function looksLikeMachinePart(head: readonly Line[]): boolean {
  const data = head.filter(({ text }) => !/^\s*#/.test(text));
  if (data.length < 2 || !/^\s*\d+\s+\d+\s*$/.test(data[0].text)) return false;
  if (!data.every(({ text }) => /^[\d\s]+$/.test(text))) return false;
  const [[machines, parts], ...lines] = data.map(({ text }) =>
    text.trim().split(/\s+/).map(Number),
  );
  const isList = ([machine, ...rest]: number[]): boolean =>
    machine >= 1 && machine <= machines && rest.every((part) => part >= 1 && part <= parts);
  const hasNoRepeat = (numbers: number[]): boolean => new Set(numbers).size === numbers.length;
  const lists = lines.filter((line) => isList(line) && hasNoRepeat(line.slice(1)));
  if (2 * lists.length <= lines.length || !hasNoRepeat(lines.map(([machine]) => machine)))
    return false;
  // Lines of two numbers each are an edge list, unless a comment says otherwise.
  return lines.some((line) => line.length !== 2) || head.some(({ text }) => /machine/i.test(text));
}

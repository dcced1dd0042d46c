import { ALONE, type Dataset, InputError } from "@bicluster/core";
import { labelsOf, SIDES, type SideName } from "../grouping.js";
import { annotationsOf } from "./annotations.js";
import type { Findings } from "./types.js";

const DIGITS = 6;
const OWN_COLUMNS = ["side", "label", "bicluster", "firmness", "next_best", "share_inside"];
const ROLE_COLUMNS = ["within_module_degree", "participation"];

/**
 * A heading, and then a line for every member: bicluster by bicluster, the firmest first, and
 * those that stand alone last. Biclusters count from 1.
 */
export function detailRows(dataset: Dataset, findings: Findings): Generator<string[]> {
  const fits = (side: SideName): boolean => {
    const count = findings?.[side]?.bicluster?.length;
    return count !== undefined && count === dataset?.instance?.[side];
  };
  if (SIDES.every(fits)) return linesOf(dataset, findings);
  throw new InputError("The findings are not of this data set. Give findings(dataset, result).");
}

function* linesOf(dataset: Dataset, findings: Findings): Generator<string[]> {
  const own = [...OWN_COLUMNS, ...(findings.rows.participation ? ROLE_COLUMNS : [])];
  const names = [
    ...new Set(SIDES.flatMap((side) => annotationsOf(dataset, side).map(({ name }) => name))),
  ];
  yield [...own, ...names.map((name) => (own.includes(name) ? `${name} (annotation)` : name))];

  const [rows, columns] = SIDES.map((side) =>
    [...findings[side].bicluster.keys()].filter((at) => findings[side].bicluster[at] === ALONE),
  );
  const annotated = SIDES.map((side) =>
    names.map((name) => annotationsOf(dataset, side).find((other) => other.name === name)?.values),
  );
  for (const group of [...findings.biclusters, { rows, columns }]) {
    for (const [at, side] of SIDES.entries()) {
      const { bicluster, firmness, nextBest, shareInside, withinDegree, participation } =
        findings[side];
      const roles = withinDegree && participation ? [withinDegree, participation] : [];
      for (const member of group[side]) {
        yield [
          side === "rows" ? "row" : "column",
          labelsOf(dataset, side)[member],
          numberOf(bicluster[member]),
          rounded(firmness[member]),
          numberOf(nextBest[member]),
          ...[shareInside, ...roles].map((values) => rounded(values[member])),
          ...annotated[at].map((values) => values?.[member] ?? ""),
        ];
      }
    }
  }
}

function numberOf(bicluster: number): string {
  return bicluster === ALONE ? "" : `${bicluster + 1}`;
}

/** In plain decimals, since a CSV's reader takes "-1e-7" for a formula. */
function rounded(value: number): string {
  const short = Number(value.toPrecision(DIGITS));
  return Math.abs(short) < 1e-6
    ? short
        .toFixed(12)
        .replace(/\.?0+$/, "")
        .replace(/^-0$/, "0")
    : `${short}`;
}

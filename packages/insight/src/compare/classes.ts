import { ALONE, InputError } from "@bicluster/core";
import { type Grouping, labelsOf, SIDES, type SideName } from "../grouping.js";

/** The known class of one row or column. */
export interface KnownClass {
  /** A label that both sides have takes the prefix `row:` or `column:`. */
  readonly label: string;
  /** `null` for a member that stands alone. */
  readonly class: string | null;
}

/** Labels with a group each. A negative group is none. */
export interface Labelled {
  readonly labels: readonly string[];
  readonly groups: ArrayLike<number>;
}

const PREFIXES: Readonly<Record<SideName, string>> = { rows: "row:", columns: "column:" };

/** Sorts the classes onto the sides of `result`. Those of labels that it lacks are left out. */
export function classesBySide(
  result: Grouping,
  classes: readonly KnownClass[],
): Record<SideName, Labelled> {
  const known = { rows: new Set(result.rowLabels), columns: new Set(result.columnLabels) };
  const readings = classes.map((entry, at) => {
    if (typeof entry?.label !== "string" || entry.class === undefined) {
      throw new InputError(`Class ${at + 1} is incomplete. Give each a label and a class.`);
    }
    return readingsOf(entry.label, known);
  });
  const usual = usualSide(result, readings);
  const numbers = new Map<string, number>();
  const sorted = {
    rows: { labels: [] as string[], groups: [] as number[] },
    columns: { labels: [] as string[], groups: [] as number[] },
  };
  classes.forEach(({ label, class: name }, at) => {
    if (readings[at].length === 0) return;
    const reading =
      readings[at].length === 1 ? readings[at][0] : readings[at].find(({ side }) => side === usual);
    if (!reading) {
      throw new InputError(
        `"${label}" is both a row and a column. Write row:${label} or column:${label} in the classes.`,
      );
    }
    if (name !== null && !numbers.has(name)) numbers.set(name, numbers.size);
    sorted[reading.side].labels.push(reading.label);
    sorted[reading.side].groups.push(name === null ? ALONE : (numbers.get(name) as number));
  });
  return sorted;
}

interface Reading {
  readonly side: SideName;
  readonly label: string;
}

function readingsOf(label: string, known: Record<SideName, Set<string>>): Reading[] {
  const literal = SIDES.filter((side) => known[side].has(label));
  if (literal.length > 0) return literal.map((side) => ({ side, label }));
  return SIDES.map((side) => ({ side, label: label.slice(PREFIXES[side].length) })).filter(
    (reading) => label.startsWith(PREFIXES[reading.side]) && known[reading.side].has(reading.label),
  );
}

/** The side that a list of classes is plainly about, which settles labels that both sides have. */
function usualSide(result: Grouping, readings: readonly Reading[][]): SideName | undefined {
  const found = readings.filter(({ length }) => length > 0);
  const covering = SIDES.filter((side) =>
    found.every((options) => options.some((reading) => reading.side === side)),
  );
  const filled = covering.filter((side) => labelsOf(result, side).length === found.length);
  return [covering, filled].find(({ length }) => length === 1)?.[0];
}

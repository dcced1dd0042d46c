import { classColour } from "./colours.js";
import { tally } from "./wording.js";

/** An annotation that sorts one side into classes, for a strip of colour beside the matrix. */
export interface Strip {
  readonly name: string;
  readonly classes: readonly {
    readonly name: string;
    readonly colour: string;
    readonly size: number;
  }[];
  /** The class of each row, or of each column, and `UNCLASSED` where the file gives none. */
  readonly classOf: Int32Array;
}

export const UNCLASSED = -1;

/** Classes come in the file's order, and take the colours from `firstColour` on. */
export function stripOf(name: string, values: readonly string[], firstColour: number): Strip {
  const named = [...tally(values)].filter(([value]) => value !== "");
  const numbers = new Map(named.map(([value], at) => [value, at]));
  return {
    name,
    classes: named.map(([value, size], at) => ({
      name: value,
      colour: classColour(at, firstColour),
      size,
    })),
    classOf: Int32Array.from(values, (value) => numbers.get(value) ?? UNCLASSED),
  };
}

/** Neighbouring places of one class. */
export interface Run {
  readonly first: number;
  readonly end: number;
  readonly name: string;
  readonly colour: string;
}

/** The runs along `members`, of which only `samples` evenly spaced ones are looked at. */
export function runsOf({ classes, classOf }: Strip, members: Int32Array, samples: number): Run[] {
  const classAt = (at: number): number =>
    classOf[members[Math.floor(((at + 0.5) * members.length) / samples)]];
  const runs: Run[] = [];
  for (let first = 0, end = 0; first < samples; first = end) {
    while (end < samples && classAt(end) === classAt(first)) end++;
    if (classAt(first) !== UNCLASSED) runs.push({ first, end, ...classes[classAt(first)] });
  }
  return runs;
}

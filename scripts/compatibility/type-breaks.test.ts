import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { typeBreaks } from "./type-breaks.js";

const released = `export type Name = "a" | "b";
export declare const names: readonly ["a", "b"];
export interface Answer {
    readonly cost: number;
    readonly name: Name;
    readonly note?: string;
}
export interface FindOptions {
    readonly seed?: number;
}
export type Plug = (answer: Answer) => number;
export declare function find(input: string | number, options?: FindOptions): Answer;
export declare class Clock {
    #private;
    constructor(start?: number);
    spend(work: number | bigint): boolean;
}
export declare function helper(): void;
`;

// The text to replace, its replacement, and the break that this is, if any.
const changes = [
  ["export declare function helper(): void;", "", "helper is no longer exported"],
  ["string | number,", "string,", "find has another type"],
  [", options?: FindOptions", "", "find takes fewer arguments"],
  ["options?:", "options:", "find has another type"],
  ["): Answer;", "): Promise<Answer>;", "find has another type"],
  ["cost: number", "cost: number | null", "Answer can no longer be read"],
  ["readonly note?: string;", "", "Answer lost a member"],
  ["note?: string;", "note?: string; size: number;", "Answer can no longer be written"],
  ["seed?:", "seed:", "FindOptions can no longer be written"],
  ["seed?:", "random?:", "FindOptions lost a member"],
  ['"a" | "b"', '"a"', "Name can no longer be written"],
  ['["a", "b"]', '["a"]', "names lists less"],
  ["=> number", "=> string", "Plug can no longer be written"],
  ["number | bigint", "number", "Clock has other members"],
  ["start?:", "start:", "Clock is constructed otherwise"],
  ["helper(): void;", "helper(): void; export declare const more: 1;"],
  ["string | number,", "string | number | URL,"],
  ["FindOptions): Answer", "FindOptions, more?: boolean): Answer"],
  ["note?: string;", "note?: string; size?: number;"],
  ["seed?: number;", "seed?: number | string; fast?: boolean;"],
  ['"a" | "b"', '"a" | "b" | "c"'],
  ['["a", "b"]', '["a", "c", "b"]'],
  ["#private;", "#private; reset(): void;"],
];

// One run of the compiler judges them all, each as an entry point of its own.
const folder = mkdtempSync(join(tmpdir(), "bicluster-changes-"));
const byEntry = (value) => Object.fromEntries(changes.map((one, at) => [`e${at}`, value(one, at)]));
const breaks = typeBreaks(
  byEntry(() => released),
  byEntry(([before, after], at) => {
    writeFileSync(join(folder, `${at}.d.mts`), released.replace(before, after));
    return join(folder, `${at}.d.mts`);
  }),
);
rmSync(folder, { recursive: true });

test.each(changes.map((change, at) => [...change.slice(0, 2), change[2], at]))(
  "judges the change of %j to %j",
  (before, _, fault, at) => {
    expect(released).toContain(before);
    const found = breaks.filter((message) => message.startsWith(`e${at}: `));
    if (fault) expect(found).toContainEqual(expect.stringContaining(fault));
    else expect(found).toEqual([]);
  },
);

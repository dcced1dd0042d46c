import { parseList } from "@bicluster/io";
import { InvalidArgumentError, type Option } from "commander";

export type Parser<Value> = (text: string) => Value;

export function numberWhere(accepts: (value: number) => boolean, expected: string): Parser<number> {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (Number.isFinite(value) && accepts(value)) return value;
    throw new InvalidArgumentError(`Give ${expected}.`);
  };
}

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): Parser<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? `from ${least}` : `from ${least} to ${most}`;
  return numberWhere(
    (value) => Number.isInteger(value) && value >= least && value <= most,
    `a whole number ${range}`,
  );
}

export const seed: Parser<number> = numberWhere(Number.isSafeInteger, "a whole number");

export const probability: Parser<number> = numberWhere(
  (value) => value >= 0 && value <= 1,
  "a probability from 0 to 1",
);

export function oneOf<Name extends string>(names: readonly Name[]): Parser<Name> {
  return (text) => {
    const name = names.find((candidate) => candidate === text.trim().toLowerCase());
    if (name) return name;
    throw new InvalidArgumentError(`Give one of ${names.join(", ")}.`);
  };
}

/** Items separated by commas. The option may also be repeated. */
export function listOf<Item>(
  parse: Parser<Item | Item[]>,
): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => [
    ...new Set([...earlier, ...text.split(",").flatMap((item) => parse(item))]),
  ];
}

export function csvList(text: string): string[] {
  const items = parseList(text);
  if (items.length > 0) return items;
  throw new InvalidArgumentError('Give labels separated by commas, such as a,b,"c, d".');
}

/** For an option that may be repeated, each time with one value. */
export function repeated<Item>(parse: Parser<Item>): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** The values that were given for these options, in their order; undefined if there are none. */
export function givenOf<Flags extends object>(flags: Flags, options: Option[]): Flags | undefined {
  const names = options.map((option) => option.attributeName() as keyof Flags);
  const given = names.filter((name) => flags[name] !== undefined);
  if (given.length === 0) return undefined;
  return Object.fromEntries(given.map((name) => [name, flags[name]])) as Flags;
}

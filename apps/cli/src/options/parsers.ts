import { parseList } from "@bicluster/io";
import { isModulePath, type ModulePath } from "@bicluster/runner";
import { InvalidArgumentError } from "commander";

export type Parser<Value> = (text: string) => Value;
/** For an option that may be repeated. */
type ListParser<Item> = (text: string, earlier?: Item[]) => Item[];

export function refuse(expected: string): never {
  throw new InvalidArgumentError(`Give ${expected}.`);
}

export function numberWhere(accepts: (value: number) => boolean, expected: string): Parser<number> {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    return Number.isFinite(value) && accepts(value) ? value : refuse(expected);
  };
}

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): Parser<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? `from ${least}` : `from ${least} to ${most}`;
  const accepts = (value: number): boolean =>
    Number.isInteger(value) && value >= least && value <= most;
  return numberWhere(accepts, `a whole number ${range}`);
}

export const seed: Parser<number> = numberWhere(Number.isSafeInteger, "a whole number");

export function share(noun: string): Parser<number> {
  return numberWhere((value) => value >= 0 && value <= 1, `a ${noun} from 0 to 1`);
}

/** `orElse` ends the message for any other text. */
export function oneOf<Name extends string>(names: readonly Name[], orElse = ""): Parser<Name> {
  return (text) =>
    names.find((name) => name === text.trim().toLowerCase()) ??
    refuse(`one of ${names.join(", ")}${orElse}`);
}

export function nameOrModule<Name extends string>(
  names: readonly Name[],
): Parser<Name | ModulePath> {
  return (text) =>
    isModulePath(text) ? text : oneOf(names, ", or a module such as ./mine.js")(text);
}

/** Items separated by commas, each taken once. */
export function listOf<Item>(parse: Parser<Item | Item[]>): ListParser<Item> {
  return (text, earlier = []) => [
    ...new Set([...earlier, ...text.split(",").flatMap((item) => parse(item))]),
  ];
}

export function csvList(text: string, earlier: string[] = []): string[] {
  const items = parseList(text);
  if (items.length === 0) refuse('labels separated by commas, such as a,b,"c, d"');
  return [...earlier, ...items];
}

/** One value each time. */
export function repeated<Item>(parse: Parser<Item>): ListParser<Item> {
  return (text, earlier = []) => [...earlier, parse(text)];
}

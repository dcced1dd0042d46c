// Options are lists of commander's objects. One list gives the parsing, the help and the values.
import { Command, Option } from "commander";

/** `parse` also gets the option's earlier value, if it is repeated. */
export function option<Value>(
  flags: string,
  help: string,
  parse?: (text: string, earlier: Value) => Value,
): Option {
  const created = new Option(flags, help);
  return parse ? created.argParser(parse) : created;
}

/** Lists the options under a heading in the help. */
export function group(heading: string, options: readonly Option[]): Option[] {
  return options.map((each) => each.helpGroup(heading));
}

export function command(name: string, ...options: readonly Option[]): Command {
  return options.reduce((created, each) => created.addOption(each), new Command(name));
}

/** The values that were given for these options, in the options' order. */
export function givenOf<Flags extends object>(flags: Flags, options: readonly Option[]): Flags {
  const names = options.map((each) => each.attributeName() as keyof Flags);
  const given = names.filter((name) => flags[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, flags[name]])) as Flags;
}

export function unlessEmpty<Values extends object>(values: Values): Values | undefined {
  return Object.keys(values).length > 0 ? values : undefined;
}

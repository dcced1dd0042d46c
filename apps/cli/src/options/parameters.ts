// Each method's own options, and the help on methods, from the solver's tables.
import { InputError } from "@bicluster/core";
import { isModulePath } from "@bicluster/runner";
import {
  type MethodName,
  type MethodParameters,
  methodNames,
  methodTable,
  type ParameterInfo,
  type ParameterName,
  parameterTable,
} from "@bicluster/solver";
import type { Option } from "commander";
import { givenOf, group, option } from "./option.js";
import { listOf, oneOf, type Parser, refuse, share, wholeNumber } from "./parsers.js";

function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function methodsTaking(name: ParameterName): MethodName[] {
  return methodNames.filter((method) => methodTable[method].parameters.includes(name));
}

function formOf(info: ParameterInfo): [placeholder: string, parse: Parser<unknown>] {
  switch (info.kind) {
    case "share":
      return ["x", share("number")];
    case "count":
      return ["n", wholeNumber(info.least)];
    case "range":
      return ["from-to", (text) => parseRange(text, wholeNumber(info.least))];
    case "choice":
      return ["name", oneOf(info.choices)];
    case "list":
      return ["names", listOf(oneOf(info.choices))];
  }
}

function parseRange(text: string, parse: Parser<number>): number[] {
  const [least, most = least, ...more] = text.split(/[-,]/).map(parse);
  return least <= most && more.length === 0 ? [least, most] : refuse("a rising range, such as 2-5");
}

export function parameterOption(name: ParameterName): Option {
  const info = parameterTable[name];
  const [placeholder, parse] = formOf(info);
  const choices = "choices" in info ? ` (${info.choices.join(", ")})` : "";
  const takers = methodsTaking(name);
  const others = methodNames.filter((method) => !takers.includes(method));
  const scope = others.length < takers.length ? `all but ${others.join(", ")}` : takers.join(", ");
  return option(`${flagOf(name)} <${placeholder}>`, `${scope}: ${info.help}${choices}`, parse);
}

export const parameterOptions: Option[] = group(
  "Options of single methods:",
  (Object.keys(parameterTable) as ParameterName[]).map(parameterOption),
);

/** Those that were given, once each is known to suit one of the methods. A module takes any. */
export function parametersOf(
  flags: MethodParameters,
  methods: readonly unknown[],
): MethodParameters {
  const given = givenOf(flags, parameterOptions);
  for (const name of Object.keys(given) as ParameterName[]) {
    const takers: unknown[] = methodsTaking(name);
    if (methods.some((method) => takers.includes(method) || isModulePath(method))) continue;
    throw new InputError(
      `${flagOf(name)} applies only to ${takers.join(", ")}. Add --method ${takers[0]}.`,
    );
  }
  return given;
}

export function methodsHelp(): string {
  const lines = methodNames.map((name) => {
    const { kind, summary, reach, keepsRules } = methodTable[name];
    const facts = `${kind === "auto" ? "" : `${kind}; `}${reach}${keepsRules ? "" : "; no rules"}`;
    return `  ${name.padEnd(18)}${summary}\n${"".padEnd(20)}(${facts})`;
  });
  return `\nMethods:\n${lines.join("\n")}\n  ./mine.js         your own: a module whose default export is the method`;
}

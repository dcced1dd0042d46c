import { InputError, shown } from "../input-error.js";
import { type Instance, vertexCount } from "../instance.js";
import type { Rules } from "./rules.js";
import { byNumber, type Namer } from "./wording.js";

const COUNTS = ["maxBiclusters", "minRows", "maxRows", "minColumns", "maxColumns"] as const;
const LISTS = ["together", "apart"] as const;
const NAMES: readonly string[] = [...COUNTS, "assignAll", ...LISTS];

/** Checks the form of rules, whatever names their members. */
export function checkRuleForm(rules: Rules<unknown>): void {
  if (typeof rules !== "object" || rules === null || Array.isArray(rules)) {
    throw new InputError(`rules is ${shown(rules)}. Give an object, such as { maxBiclusters: 3 }.`);
  }
  const unknown = Object.keys(rules).find((name) => !NAMES.includes(name));
  if (unknown) throw new InputError(`There is no rule "${unknown}". Use ${NAMES.join(", ")}.`);
  for (const name of COUNTS) {
    const count = rules[name];
    if (count === undefined || (Number.isSafeInteger(count) && count >= 1)) continue;
    throw new InputError(`The rule ${name} is ${shown(count)}. Give a whole number from 1.`);
  }
  if (rules.assignAll !== undefined && typeof rules.assignAll !== "boolean") {
    throw new InputError(`The rule assignAll is ${shown(rules.assignAll)}. Give true or false.`);
  }
  for (const name of LISTS) {
    const lists = rules[name] ?? [];
    if (Array.isArray(lists) && lists.every(Array.isArray)) continue;
    throw new InputError(`The rule ${name} must be a list of lists, such as [[a, b], [c, d]].`);
  }
}

/** Throws an `InputError` for malformed rules. Whether they can be kept is another question. */
export function checkRules(
  instance: Instance,
  rules: Rules,
  name: Namer = byNumber(instance),
): void {
  checkRuleForm(rules);
  const count = vertexCount(instance);
  for (const rule of LISTS) {
    for (const members of rules[rule] ?? []) {
      const seen = new Set<number>();
      for (const v of members) {
        if (!(Number.isInteger(v) && v >= 0 && v < count)) {
          throw new InputError(
            `The rule ${rule} holds ${shown(v)}. Give vertex numbers from 0 to ${count - 1}: the rows, then the columns.`,
          );
        }
        if (rule === "apart" && seen.has(v)) {
          throw new InputError(`The rule apart names ${name(v)} twice in one list. Name it once.`);
        }
        seen.add(v);
      }
    }
  }
}

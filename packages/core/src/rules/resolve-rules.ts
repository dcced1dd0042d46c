import type { Dataset } from "../dataset.js";
import { InputError, shown } from "../input-error.js";
import { checkRuleForm, checkRules } from "./check-rules.js";
import { findClash } from "./clash.js";
import { nearestLabels } from "./nearest-labels.js";
import { type Rules, rulesInForce } from "./rules.js";
import { type Namer, SIDE_NOUNS } from "./wording.js";

type Labelled = Pick<Dataset, "instance" | "rowLabels" | "columnLabels">;

/** Calls a vertex by its side and label, for `brokenRule`. */
export function byLabel({ instance: { rows }, rowLabels, columnLabels }: Labelled): Namer {
  return (v) => (v < rows ? `row "${rowLabels[v]}"` : `column "${columnLabels[v - rows]}"`);
}

/**
 * Turns rules by label into rules by vertex, or undefined if they ask for nothing. A label that
 * both sides have takes the prefix `row:` or `column:`. Throws an `InputError` for an unknown
 * label, and for rules that plainly clash.
 */
export function resolveRules(
  dataset: Labelled,
  labelled: Rules<string> | undefined,
): Rules | undefined {
  if (labelled !== undefined) checkRuleForm(labelled);
  const { together, apart, ...limits } = labelled ?? {};
  const resolve = (lists: Rules<string>["together"]): number[][] | undefined =>
    lists?.map((labels) => labels.flatMap((label) => verticesCalled(dataset, label)));
  const rules = rulesInForce({ ...limits, together: resolve(together), apart: resolve(apart) });
  if (!rules) return undefined;
  checkRules(dataset.instance, rules, byLabel(dataset));
  const clash = findClash(dataset.instance, rules, byLabel(dataset));
  if (clash) throw new InputError(`The rules cannot be met: ${clash}. Loosen one of them.`);
  return rules;
}

/** A label that one side repeats, as a gene with several probes does, stands for all of them. */
function verticesCalled({ instance, rowLabels, columnLabels }: Labelled, typed: string): number[] {
  if (typeof typed !== "string") {
    throw new InputError(`A rule names ${shown(typed)}. Give each label as a string.`);
  }
  const onSide = (side: number, label: string): number[] => {
    const labels = side === 0 ? rowLabels : columnLabels;
    const found: number[] = [];
    for (let at = labels.indexOf(label); at >= 0; at = labels.indexOf(label, at + 1)) {
      found.push(side * instance.rows + at);
    }
    return found;
  };
  const prefixed = SIDE_NOUNS.findIndex((noun) => typed.startsWith(`${noun}:`));
  const bare = prefixed < 0 ? typed : typed.slice(typed.indexOf(":") + 1);
  for (const spell of [(label: string) => label, (label: string) => label.trim().normalize()]) {
    const named = prefixed < 0 ? [] : onSide(prefixed, spell(bare));
    if (named.length > 0) return named;
    const [rows, columns] = [onSide(0, spell(typed)), onSide(1, spell(typed))];
    if (rows.length > 0 && columns.length > 0) {
      throw new InputError(
        `Both a row and a column are called "${typed}". Write row:${typed} or column:${typed}.`,
      );
    }
    if (rows.length + columns.length > 0) return [...rows, ...columns];
  }
  const candidates = [rowLabels, columnLabels][prefixed] ?? rowLabels.concat(columnLabels);
  const nearest = nearestLabels(bare, candidates).map((label) => `"${label}"`);
  throw new InputError(
    `A rule names "${bare}", but no ${SIDE_NOUNS[prefixed] ?? "row or column"} is called that.${nearest.length > 0 ? ` The nearest labels are ${nearest.join(", ")}.` : ""}`,
  );
}

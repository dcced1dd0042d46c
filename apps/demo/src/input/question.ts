import type { Result } from "@bicluster/core";
import { wordsFor } from "@bicluster/insight";
import type { AnalyseOptions } from "@bicluster/runner";
import { type MethodName, methodNames, methodTable } from "@bicluster/solver";
import { byId, onSubmit, setText } from "../dom.js";
import type { Loaded } from "../reader/protocol.js";
import { type Field, fieldOf, optionsOf, unfold } from "./fields.js";

/** What to put into the form's fields, by their names. */
export type Answers = Readonly<Record<string, string | number | undefined>>;

const form: HTMLFormElement = byId("question");
const RULES = [
  "maxBiclusters",
  "minRows",
  "maxRows",
  "minColumns",
  "maxColumns",
  "assignAll",
  "together",
  "apart",
];

/** A new question is answered at once. How to solve it waits for Solve, since that may be slow. */
export function offerQuestion(solve: () => void): void {
  byId("method").append(
    ...methodNames.map((name) => new Option(`${name}: ${methodTable[name].summary}`, name)),
  );
  form.addEventListener("change", ({ target }) => {
    showConsequences();
    const { threshold, thresholdValue } = optionsOf(form);
    const isHalfSaid = threshold === "value" && thresholdValue === undefined;
    if (!byId("solver").contains(target as Node) && !isHalfSaid && form.checkValidity()) solve();
  });
  // The browser cannot point to a fault in a field that is folded away.
  form.addEventListener("invalid", ({ target }) => unfold(target as Field), { capture: true });
  onSubmit(form, () => {
    solve();
    byId("name").scrollIntoView({ block: "nearest" });
  });
}

/** What suited the last question could spoil the next. The solver's own fields stay. */
export function clearQuestion(): void {
  for (const field of form.querySelectorAll<Field>("[name]:not(#solver *)")) field.value = "";
}

export function answer(answers: Answers): void {
  for (const [name, value] of Object.entries(answers)) {
    fieldOf(form, name).value = `${value ?? ""}`;
    unfold(fieldOf(form, name));
  }
  showConsequences();
}

export function suggest(suggestion: Loaded["suggestion"]): void {
  const kinds = [...(fieldOf(form, "preset") as HTMLSelectElement).options];
  const kind = kinds.find(({ value }) => value === (suggestion?.name ?? ""))?.text.split(/[,:]/)[0];
  setText("suggestion", suggestion ? `“${kind}” is suggested, because ${suggestion.reason}.` : "");
}

export function question(): AnalyseOptions {
  const { thresholdValue, ...given } = optionsOf(form);
  if (given.threshold === "value") given.threshold = thresholdValue;
  const entries = Object.entries(given);
  const rules = entries.filter(([name]) => RULES.includes(name));
  return {
    ...Object.fromEntries(entries.filter(([name]) => !RULES.includes(name))),
    ...(rules.length > 0 && { rules: Object.fromEntries(rules) }),
    order: "size",
  };
}

function showConsequences(): void {
  const { threshold, preset, method } = optionsOf(form);
  byId("threshold-value").hidden = threshold !== "value";
  setText("reach", `Suits ${methodTable[method as MethodName].reach}.`);
  const words = wordsFor({ preset: preset as Result["preset"] });
  for (const word of form.querySelectorAll<HTMLElement>("[data-word]")) {
    word.textContent = words[word.dataset.word as "rows" | "columns"];
  }
}

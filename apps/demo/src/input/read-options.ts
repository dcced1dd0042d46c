import { numberedLabels } from "@bicluster/core";
import { formatNames, type ReadOptions } from "@bicluster/io";
import { byId, onSubmit } from "../dom.js";
import type { Loaded, Source } from "../reader/protocol.js";
import { fieldOf, optionsOf } from "./fields.js";

const form: HTMLFormElement = byId("reading");
const UNNAMED_COLUMNS = 20;

export function offerReadOptions(reread: () => void): void {
  byId("format").append(...formatNames.map((name) => new Option(name)));
  form.addEventListener("change", reread);
  onSubmit(form, reread);
}

/** Options that suited the last file could misread the next. Only files have any. */
export function resetReadOptions(source: Source): void {
  form.reset();
  form.hidden = source.kind !== "file";
  offerChoices({});
}

export function readOptions(): ReadOptions {
  return optionsOf(form);
}

/** Shows the choices that this file leaves open, each beginning with what the reader took. */
export function offerChoices(choices: Loaded["choices"] = {}): void {
  const { sheets = [], sheet, fields = [], hasRepeats = false } = choices;
  fill(
    "sheet",
    sheet,
    sheets.map((name) => new Option(name)),
  );
  show("sheet", sheets.length > 1);
  // A file that could not be read has named no columns, yet its message may ask for one.
  const names =
    fields.length > 0
      ? fields
      : numberedLabels(UNNAMED_COLUMNS).map((number) => `Column ${number}`);
  for (const name of ["rowsFrom", "columnsFrom", "valuesFrom"] as const) {
    const columns = names.map((field, at) => new Option(field, `${at + 1}`));
    const none = name === "valuesFrom" ? [new Option("No column", "none")] : [];
    fill(name, fields[(choices[name] ?? 0) - 1], [...columns, ...none]);
    show(name, fields.length > (name === "valuesFrom" ? 2 : 1));
  }
  show("repeats", hasRepeats);
}

function fill(
  name: string,
  taken: string | undefined,
  options: readonly HTMLOptionElement[],
): void {
  const list = fieldOf(form, name);
  const chosen = list.value;
  list.replaceChildren(
    new Option(chosen || !taken ? "Automatic" : `Auto: ${taken}`, ""),
    ...options,
  );
  list.value = options.some(({ value }) => value === chosen) ? chosen : "";
}

/** A field that is filled in stays, so that it can be emptied again. */
function show(name: string, applies: boolean): void {
  const field = fieldOf(form, name);
  field.closest("label")?.toggleAttribute("hidden", !applies && !field.value);
}

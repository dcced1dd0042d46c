import { parseList } from "@bicluster/io";
import { valuesOf } from "../dom.js";

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** These hold labels: one list in a line, or a list in each line of a text area. */
const LISTS = ["dropRows", "dropColumns", "together", "apart"];
const NUMBERED_CHOICES = ["significance", "rowsFrom", "columnsFrom", "valuesFrom"];
const ANSWERS: Partial<Record<string, boolean>> = { yes: true, no: false };

export function fieldOf(form: HTMLFormElement, name: string): Field {
  return form.elements.namedItem(name) as Field;
}

/** Fields bear the names of the library's options, and the library checks their values. */
export function optionsOf(form: HTMLFormElement): Record<string, unknown> {
  const entries = Object.entries(valuesOf(form)).map(([name, text = ""]) => [
    name,
    typedValue(fieldOf(form, name), text),
  ]);
  return Object.fromEntries(entries);
}

function typedValue({ name, type }: Field, text: string): unknown {
  if (type === "checkbox") return true;
  if (LISTS.includes(name)) {
    return type === "textarea"
      ? text
          .split("\n")
          .filter((line) => line.trim())
          .map((line) => parseList(line))
      : parseList(text);
  }
  if (type === "number" || (NUMBERED_CHOICES.includes(name) && /^\d+$/.test(text)))
    return Number(text);
  return type === "select-one" && name !== "sheet" ? (ANSWERS[text] ?? text) : text;
}

/** The words beside a field. */
export function captionOf({ labels }: Field): string {
  const nodes = [...(labels?.[0].childNodes ?? [])].filter((node) =>
    ["#text", "SPAN"].includes(node.nodeName),
  );
  return nodes
    .map((node) => node.textContent)
    .join("")
    .trim();
}

/** Opens whatever folds a field away. */
export function unfold(field: Field): void {
  field.closest("label")?.removeAttribute("hidden");
  field.closest("details")?.setAttribute("open", "");
}

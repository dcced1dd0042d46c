import { captionOf, type Field } from "../input/fields.js";

/** A flag of the command, and perhaps its value. What stands in quotes is the user's own text. */
const FLAG = /"[^"]*"|(?<=^|[\s(])(?:-k\b|--(no-)?([a-z]+(?:-[a-z]+)*))( [\w-]+(?:\.\d+)?)?/g;

/** The library's messages name the flags of the command. Here they name the page's own fields. */
export function inControls(message: string): { text: string; fields: Field[] } {
  const fields: Field[] = [];
  const text = message.replace(FLAG, (whole, negation, flag = "max-biclusters", next = "") => {
    const name = flag.replace(/-(.)/g, (_: string, letter: string) => letter.toUpperCase());
    const field = document.querySelector<Field>(`:is(#question, #reading) [name="${name}"]`);
    if (whole.startsWith('"') || !field) return whole;
    fields.push(field);
    const choices = field instanceof HTMLSelectElement ? [...field.options] : [];
    const choice = (value: string): string | undefined =>
      choices.find((option) => option.value === value)?.text.split(/[,:]/)[0];
    const named =
      next === "" ? undefined : (choice(next.trim()) ?? /^ (\d[\d.]*)$/.exec(next)?.[1]);
    const value = named ?? choice(negation ? "no" : "yes");
    return `“${captionOf(field)}${value ? `: ${value}` : ""}”${named ? "" : next}`;
  });
  const verbs = text
    .replace(/\b([Gg]ive|[Aa]dd) “/g, (_, verb) => (verb < "a" ? "Set “" : "set “"))
    .replace(/\b([Ll]eave out|[Dd]rop) “/g, (_, verb) => (verb < "a" ? "Clear “" : "clear “"));
  return { text: verbs, fields };
}

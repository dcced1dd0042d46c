import { checkResultLabels } from "@bicluster/core/internal";
import type { StoredResult } from "../stored-result.js";

/** JSON with one field a line, and one line for each bicluster. */
export function toJson(result: StoredResult): string {
  return [...writeJson(result)].join("");
}

/** `toJson` in pieces, for a result of any size. */
export function* writeJson(result: StoredResult): Iterable<string> {
  checkResultLabels(result);
  let opening = "{\n";
  for (const [name, value] of Object.entries(result)) {
    if (value === undefined) continue;
    yield `${opening}  ${stringify(name)}: `;
    opening = ",\n";
    if (!Array.isArray(value) || value.length === 0) yield stringify(value);
    else if (name === "biclusters") yield* items(value, "[\n    ", ",\n    ", "\n  ]");
    else yield* items(value, "[", ",", "]");
  }
  yield "\n}\n";
}

function* items(list: unknown[], opening: string, between: string, end: string): Iterable<string> {
  for (const [at, item] of list.entries()) yield (at === 0 ? opening : between) + stringify(item);
  yield end;
}

/** `JSON.stringify` leaves the upper control characters raw, and some terminals obey them. */
function stringify(value: unknown): string {
  return JSON.stringify(value ?? null).replace(
    /[\x7f-\x9f]/g,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  );
}

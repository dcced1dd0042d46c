import type { Result } from "@bicluster/core";
import { counted } from "@bicluster/weights";
import type { Crossing } from "../findings/types.js";
import type { SideName } from "../grouping.js";
import { wordsFor } from "./words.js";

/** @internal What a member of `side` needs outside its own cell, such as "3 parts of cells 2 and 4". */
export function describeCrossing(result: Result, side: SideName, crossing: Crossing): string {
  const { elements, cells } = crossing;
  const words = wordsFor(result);
  const others = counted(elements, words[side === "rows" ? "columns" : "rows"]);
  if (cells.length === 0) return `${others} in no ${words.bicluster}`;
  const numbers = cells.map((cell) => cell + 1);
  const last = numbers.pop();
  if (numbers.length === 0) return `${others} of ${words.bicluster} ${last}`;
  return `${others} of ${words.bicluster}s ${numbers.join(", ")} and ${last}`;
}

import { type Result, rulePhrases } from "@bicluster/core";
import { wordsFor } from "./words.js";

/** @internal One phrase for each rule of a result, such as "2 to 6 machines in each". */
export function describeRules(result: Pick<Result, "rules" | "preset">): string[] {
  return rulePhrases(result.rules ?? {}, wordsFor(result));
}

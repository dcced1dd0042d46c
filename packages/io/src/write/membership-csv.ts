import type { Result } from "@bicluster/core";
import { checkResultLabels } from "@bicluster/core/internal";
import { toCell } from "./csv.js";

/** `side,label,bicluster` for each row, then each column. Biclusters count from 1; alone is blank. */
export function toMembershipCsv(result: Result): string {
  return [...writeMembershipCsv(result)].join("");
}

/** `toMembershipCsv` line by line, for a result of any size. */
export function* writeMembershipCsv(result: Result): Iterable<string> {
  checkResultLabels(result);
  const sides = [
    ["row", "rows", result.rowLabels],
    ["column", "columns", result.columnLabels],
  ] as const;
  yield "side,label,bicluster\n";
  for (const [side, members, labels] of sides) {
    const numbers = new Int32Array(labels.length);
    result.biclusters.forEach((bicluster, at) => {
      for (const member of bicluster[members]) numbers[member] = at + 1;
    });
    for (const [at, label] of labels.entries()) {
      yield `${side},${toCell(label)},${numbers[at] || ""}\n`;
    }
  }
}

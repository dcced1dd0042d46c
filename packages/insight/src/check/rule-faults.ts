import { byLabel, type Dataset, type Result, resolveRules } from "@bicluster/core";

/**
 * Each rule that the biclusters break, read off their lists of members by other code than the
 * solver's. Throws an `InputError` for rules that do not fit the data.
 */
export function ruleFaults(dataset: Dataset, { rules, biclusters }: Result): string[] {
  if (!rules) return [];
  const lists = resolveRules(dataset, { together: rules.together, apart: rules.apart });
  const { rows, columns } = dataset.instance;
  const name = byLabel(dataset);
  const faults: string[] = [];

  if (biclusters.length > (rules.maxBiclusters ?? Infinity)) {
    faults.push(
      `There are ${biclusters.length} biclusters, but maxBiclusters is ${rules.maxBiclusters}.`,
    );
  }
  const sizeRules = [
    ["minRows", "rows", -1],
    ["maxRows", "rows", 1],
    ["minColumns", "columns", -1],
    ["maxColumns", "columns", 1],
  ] as const;
  for (const [rule, side, wrongSign] of sizeRules) {
    const limit = rules[rule];
    if (limit === undefined) continue;
    const at = biclusters.findIndex((each) => Math.sign(each[side].length - limit) === wrongSign);
    if (at < 0) continue;
    faults.push(
      `biclusters[${at}].${side} has ${biclusters[at][side].length}, but ${rule} is ${limit}.`,
    );
  }

  /** From 1, and 0 for a vertex that stands alone. */
  const numberOf = new Int32Array(rows + columns);
  biclusters.forEach((bicluster, at) => {
    for (const row of bicluster.rows) numberOf[row] = at + 1;
    for (const column of bicluster.columns) numberOf[rows + column] = at + 1;
  });
  if (rules.assignAll && numberOf.includes(0)) {
    faults.push(`assignAll is set, but ${name(numberOf.indexOf(0))} stands alone.`);
  }
  for (const [at, members] of (lists?.together ?? []).entries()) {
    const stray = members.find((v) => numberOf[v] === 0 || numberOf[v] !== numberOf[members[0]]);
    if (stray === undefined) continue;
    const how = numberOf[stray] === 0 ? "stands alone" : `is not with ${name(members[0])}`;
    faults.push(`together[${at}] is broken: ${name(stray)} ${how}.`);
  }
  for (const [at, members] of (lists?.apart ?? []).entries()) {
    const placed = members.filter((v) => numberOf[v] > 0).sort((u, v) => numberOf[u] - numberOf[v]);
    const second = placed.findIndex((v, k) => k > 0 && numberOf[v] === numberOf[placed[k - 1]]);
    if (second < 0) continue;
    faults.push(
      `apart[${at}] is broken: ${name(placed[second - 1])} is with ${name(placed[second])}.`,
    );
  }
  return faults;
}

/** The rows that the weighing left out must stand alone. */
export function setAsideFaults({ setAside, rowLabels }: Dataset, { biclusters }: Result): string[] {
  const row = setAside && biclusters.flatMap(({ rows }) => rows).find((each) => setAside[each]);
  if (row === undefined) return [];
  return [`Row "${rowLabels[row]}" is in a bicluster, but topRows leaves it out.`];
}

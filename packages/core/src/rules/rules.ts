/**
 * What a partition must keep besides being cheap. Algorithms name members by vertex number, and
 * users by label. Sizes count rows and columns, whatever `Instance.size` says.
 */
export interface Rules<Member = number> {
  readonly maxBiclusters?: number;
  readonly minRows?: number;
  readonly maxRows?: number;
  readonly minColumns?: number;
  readonly maxColumns?: number;
  /** No row or column stands alone. */
  readonly assignAll?: boolean;
  /** The members of each list are in one bicluster. */
  readonly together?: readonly (readonly Member[])[];
  /** No two members of a list share a bicluster. */
  readonly apart?: readonly (readonly Member[])[];
}

/** The numeric rules with their defaults filled in. Each pair is for rows, then for columns. */
export interface Limits {
  readonly biclusters: number;
  readonly least: readonly [number, number];
  readonly most: readonly [number, number];
}

export function limitsOf(rules: Rules<unknown> = {}): Limits {
  return {
    biclusters: rules.maxBiclusters ?? Infinity,
    least: [rules.minRows ?? 1, rules.minColumns ?? 1],
    most: [rules.maxRows ?? Infinity, rules.maxColumns ?? Infinity],
  };
}

/** The rules that ask for something, or undefined if none does. */
export function rulesInForce<Member>(rules: Rules<Member> | undefined): Rules<Member> | undefined {
  const asks = (value: unknown): boolean =>
    Array.isArray(value) ? value.length > 0 : value !== undefined && value !== false;
  const entries = Object.entries(rules ?? {}).filter(([, value]) => asks(value));
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Whether nothing but the number of biclusters is limited, so that no rule tells vertices apart. */
export function limitsOnlyCount(rules: Rules<unknown>): boolean {
  return Object.keys(rulesInForce(rules) ?? {}).every((rule) => rule === "maxBiclusters");
}

/** Whether leaving every vertex alone keeps the rules, so that there is always an answer. */
export function allowsAllAlone(rules: Rules<unknown> | undefined): boolean {
  return !rules?.assignAll && !rules?.together?.some((members) => members.length > 0);
}

import type { PlainRules } from "./oracle.js";

/** Names vertex v "v<number>", in the data set and in the rules. */
export function labelled<Instance extends { rows: number; columns: number }>(
  instance: Instance,
  rules: PlainRules = {},
) {
  const names = Array.from({ length: instance.rows + instance.columns }, (_, v) => `v${v}`);
  const named = (lists: PlainRules["apart"]) =>
    lists?.map((members) => members.map((v) => names[v]));
  return {
    dataset: {
      instance,
      rowLabels: names.slice(0, instance.rows),
      columnLabels: names.slice(instance.rows),
      missing: 0,
      threshold: null,
    },
    byLabel: { ...rules, together: named(rules.together), apart: named(rules.apart) },
  };
}

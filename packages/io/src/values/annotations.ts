import type { Annotation } from "@bicluster/core";

/** Each takes room for every row, however few it describes. */
const MOST_ANNOTATIONS = 200;

/** Leaves out the annotations that say nothing about anyone. */
export function informative(annotations: readonly Annotation[]): Annotation[] {
  return annotations.filter(({ values }) => values.some((value) => !/^(na)?$/i.test(value)));
}

/** Collects annotations that a file gives one fact at a time. */
export class Facts {
  readonly #byName: Map<string, Map<number, string>> = new Map();

  /** A second fact of the same name about the same row or column is appended. */
  add(name: string, about: number, value: string): void {
    if (value === "") return;
    const facts = this.#byName.get(name) ?? new Map<number, string>();
    this.#byName.set(name, facts);
    facts.set(about, facts.has(about) ? `${facts.get(about)}; ${value}` : value);
  }

  /** The facts about `members`, in their order. */
  toAnnotations(members: readonly number[]): Annotation[] {
    return informative(
      [...this.#byName].slice(0, MOST_ANNOTATIONS).map(([name, facts]) => ({
        name,
        values: members.map((member) => facts.get(member) ?? ""),
      })),
    );
  }
}

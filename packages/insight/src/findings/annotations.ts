import type { Annotation, Dataset } from "@bicluster/core";
import { labelsOf, type SideName } from "../grouping.js";
import type { SideFindings } from "./types.js";

/** Annotations that name a member better than its label does, the best first. */
const NAMING = [/symbol/i, /^identifier$/i, /^(sample[ _]?)?title$/i, /^(gene[ _]?)?name$|^gene$/i];
/** A GCT file's description is a gene symbol in some files, and a sentence in others. */
const DESCRIPTION = /^description$/i;
const SYMBOL = /^\S{0,20}$/;
const PLACEHOLDER = /^(|-+|n\/?a|null)$/i;
/** With more distinct values than this share of the members, a column names and does not sort. */
const MOST_DISTINCT = 0.5;
/** So many values with no repeat among them are names, and the rest need not be read. */
const SURELY_NAMES = 2000;
/** More classes than this cannot be told apart in a picture. */
const MOST_CLASSES = 40;

type Described = Pick<Dataset, "rowLabels" | "columnLabels" | "table">;

/** @internal What can be said of a side before it is solved. */
export function describeSide(
  dataset: Described,
  side: SideName,
): Pick<SideFindings, "names" | "classes"> {
  const sorting = sortingAnnotations(dataset, side);
  return {
    names: displayNames(dataset, side),
    classes: sorting.filter(({ values }) => new Set(values).size <= MOST_CLASSES),
  };
}

function isBlank(value: string): boolean {
  return PLACEHOLDER.test(value);
}

export function annotationsOf({ table }: Described, side: SideName): readonly Annotation[] {
  return (side === "rows" ? table?.rowAnnotations : table?.columnAnnotations) ?? [];
}

function namingAnnotation(annotations: readonly Annotation[]): Annotation | undefined {
  const [named] = NAMING.flatMap((pattern) => annotations.filter(({ name }) => pattern.test(name)));
  const holdsSymbols = ({ name, values }: Annotation): boolean =>
    DESCRIPTION.test(name) && values.every((value) => SYMBOL.test(value)) && !sorts(values);
  return named ?? annotations.find(holdsSymbols);
}

function displayNames(dataset: Described, side: SideName): readonly string[] {
  const labels = labelsOf(dataset, side);
  const naming = namingAnnotation(annotationsOf(dataset, side));
  return naming?.values.map((name, at) => (isBlank(name) ? labels[at] : name)) ?? labels;
}

/** The terms of one member. GEO separates several by three slashes. */
export function termsOf(value: string): string[] {
  if (!value.includes("///")) return isBlank(value) ? [] : [value];
  return [...new Set(value.split("///").map((term) => term.trim()))].filter((t) => !isBlank(t));
}

/** The annotations that sort members into classes. Labels that repeat are such classes too. */
export function sortingAnnotations(dataset: Described, side: SideName): Annotation[] {
  const annotations = annotationsOf(dataset, side);
  const naming = namingAnnotation(annotations);
  return [...annotations, { name: "label", values: labelsOf(dataset, side) }].filter(
    (annotation) => annotation !== naming && sorts(annotation.values),
  );
}

function sorts(values: readonly string[]): boolean {
  const distinct = new Set<string>();
  let mentions = 0;
  for (const value of values) {
    for (const term of termsOf(value)) {
      distinct.add(term);
      mentions++;
    }
    if (mentions >= SURELY_NAMES && distinct.size === mentions) return false;
  }
  const varies = values.some((value) => value !== values[0]);
  return varies && mentions > 0 && distinct.size <= MOST_DISTINCT * mentions;
}

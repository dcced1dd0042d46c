import { type Bicluster, type Dataset, InputError, type Instance } from "@bicluster/core";
import { checkInstance } from "@bicluster/core/internal";
import type { Arrangement, Viewport } from "./arrangement.js";
import { type Labels, SIDES } from "./look.js";
import type { Palette } from "./palette.js";
import type { Size } from "./raster.js";

/** A larger frame would be no picture, and its raster could exhaust the memory. */
const LARGEST_LENGTH = 16_384;
const COLOURS = [
  "edge",
  "added",
  "removed",
  "free",
  "absent",
  "paper",
  "text",
  "faintText",
  "outline",
] as const;

export function checkDataset(dataset: Dataset): void {
  checkInstance(dataset?.instance);
  checkLabels(dataset, dataset.instance);
}

/** `shape` is the matrix that they must fit, where one is known. */
export function checkLabels(labels: Labels, shape?: Pick<Instance, "rows" | "columns">): void {
  for (const [side, name] of [
    ["rows", "rowLabels"],
    ["columns", "columnLabels"],
  ] as const) {
    const texts = labels?.[name];
    if (!Array.isArray(texts) || (texts.length > 0 && typeof texts[0] !== "string")) {
      throw new InputError(`${name} is no list of texts. Give a data set or a result.`);
    }
    if (shape && texts.length !== shape[side]) {
      throw new InputError(
        `${name} holds ${texts.length} labels for ${shape[side]} ${side}. Give one for each.`,
      );
    }
  }
}

export function checkBiclusters(biclusters: readonly Bicluster[]): void {
  const isWhole = (each: Bicluster): boolean =>
    each?.rows?.length >= 0 && each.columns?.length >= 0;
  if (Array.isArray(biclusters) && biclusters.every(isWhole)) return;
  throw new InputError("The biclusters are no list of { rows, columns }. Give those of a result.");
}

export function checkOptions(options: { readonly title?: string; readonly file?: string }): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError('The options are no object. Give one such as { title: "Sales" }.');
  }
  for (const name of ["title", "file"] as const) {
    if (typeof (options[name] ?? "") !== "string")
      throw new InputError(`The ${name} is no text. Give a string.`);
  }
}

export function checkChoice(name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new InputError(`${name} cannot be ${String(value)}. Give ${choices.join(" or ")}.`);
}

export function checkArrangement(arrangement: Arrangement): void {
  if (arrangement?.order) return;
  throw new InputError("This is no arrangement. Give one from arrange() or inputOrder().");
}

export function checkViewport(arrangement: Arrangement, viewport: Viewport): void {
  checkArrangement(arrangement);
  for (const side of SIDES) {
    const { first, end } = viewport?.[side] ?? {};
    const count = arrangement.instance[side];
    if (
      Number.isInteger(first) &&
      Number.isInteger(end) &&
      0 <= first &&
      first <= end &&
      end <= count
    )
      continue;
    throw new InputError(
      `The ${side} from ${first} to before ${end} are not in the matrix. Give whole numbers from 0 to ${count}.`,
    );
  }
}

export function checkLength(name: string, length: number): void {
  if (typeof length === "number" && length >= 0 && length <= LARGEST_LENGTH) return;
  throw new InputError(`The ${name} is ${length}. Give from 0 to ${LARGEST_LENGTH} pixels.`);
}

export function checkSize(name: string, size: Size): void {
  for (const length of ["width", "height"] as const)
    checkLength(`${name}'s ${length}`, size?.[length]);
}

export function checkPalette(palette: Palette): void {
  const lacking = COLOURS.find((name) => typeof palette?.[name] !== "string");
  if (lacking)
    throw new InputError(`The palette has no colour "${lacking}". Start from palettes.light.`);
}

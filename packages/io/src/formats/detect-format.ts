import { InputError } from "@bicluster/core";
import type { Line } from "../bytes/text.js";
import { looksLikeSif } from "../networks/sif.js";
import type { Format } from "../read-options.js";
import { looksLikeBiForce } from "./bi-force.js";
import { looksLikeGmt } from "./gmt.js";
import { looksLikeMachinePart } from "./machine-part.js";

/** How each format starts. */
const openings: readonly [Format, RegExp][] = [
  ["matrix-market", /^%+\s*MatrixMarket/i],
  ["konect", /^%\s*(bip|a?sym)\b/i],
  ["gct", /^#1\.[23]\s*(\n|$)/],
  ["soft", /^(\^(DATABASE|DATASET|SERIES|SAMPLE|PLATFORM)\s*=|!dataset_)/i],
  ["series-matrix", /^"?!(series|sample)_/i],
  ["dl", /^dl[\s,]+(n[rcm]?[\s=,]+\d|format\b|(row |col |column )?labels\b)/i],
  ["graphml", /^(?=<).*<(\w+:)?graphml[\s>]/s],
  ["gexf", /^(?=<).*<(\w+:)?gexf[\s>]/s],
  ["gml", /^((#|creator\b|version\b)[^\n]*\n\s*)*graph\s*\[/i],
  ["biom", /^\{.*(Biological Observation Matrix|biom-format\.org|"matrix_type")/s],
];
const OPENING_LENGTH = 4000;

/** These formats have no signature, so a file's name speaks first. */
const endings: readonly [Format, RegExp][] = [
  ["gmt", /\.gmt(\.txt)?(\.gz)?$/i],
  ["sif", /\.sif(\.txt)?(\.gz)?$/i],
];

const shapes: readonly [Format, (head: readonly Line[]) => boolean][] = [
  ["bi-force", looksLikeBiForce],
  ["machine-part", looksLikeMachinePart],
  ["sif", looksLikeSif],
  ["gmt", looksLikeGmt],
];

const MARKUP = /^(<\?xml|<!doctype|<html|\{\s*("|$)|\[\s*([[{]|$))/i;

/** Judges by the first lines. Whatever has no signature is a table. */
export function detectFormat(head: readonly Line[], name: string): Format {
  const first = head[0].text.trimStart();
  const start = head.map(({ text }) => text.trimStart().slice(0, OPENING_LENGTH)).join("\n");
  const opening = openings.find(([, pattern]) => pattern.test(start.slice(0, OPENING_LENGTH)));
  if (opening) return opening[0];
  if (head.some(({ text }) => /^\s*\*(vertices\s+\d|network\b)/i.test(text))) return "pajek";
  if (first.startsWith("{") && /\.biom\b/i.test(name)) return "biom";
  if (MARKUP.test(first)) {
    throw new InputError(
      "The file holds HTML, XML or JSON, not a table. Export the data as CSV; if it was " +
        "downloaded, check that it is not an error page.",
    );
  }
  const known =
    endings.find(([, ending]) => ending.test(name)) ?? shapes.find(([, matches]) => matches(head));
  return known?.[0] ?? "table";
}

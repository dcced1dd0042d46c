// What a GEO record says about its samples, above its table.
import type { Annotation } from "@bicluster/core";
import type { Line } from "../bytes/text.js";
import { Facts } from "../values/annotations.js";
import { toLabel } from "../values/labels.js";
import { tabRow } from "./fields.js";

export type DescribeSamples = (
  preamble: readonly Line[],
  samples: readonly string[],
) => Annotation[];

/** Each sample's title, and one annotation for each type of subset, such as tissue. */
export function softAnnotations(
  preamble: readonly Line[],
  samples: readonly string[],
): Annotation[] {
  const places = new Map(samples.map((sample, at) => [sample, at]));
  const facts = new Facts();
  const subsets: Map<string, string>[] = [];
  for (const { text } of preamble) {
    const [, key = "", value = ""] = /^([^=]*)=(.*)$/.exec(text)?.map(toLabel) ?? [];
    if (key === "^SUBSET") subsets.push(new Map());
    else if (key.startsWith("!subset_")) subsets.at(-1)?.set(key, value);
    else if (key.startsWith("#GSM")) {
      const title = value.replace(/^Value for GSM\d+: ?/, "").split("; src:")[0];
      facts.add("title", places.get(key.slice(1)) ?? -1, title);
    }
  }
  for (const subset of subsets) {
    const type = subset.get("!subset_type") ?? "subset";
    for (const sample of subset.get("!subset_sample_id")?.split(",") ?? []) {
      facts.add(type, places.get(sample.trim()) ?? -1, subset.get("!subset_description") ?? "");
    }
  }
  return facts.toAnnotations([...samples.keys()]);
}

/** Each sample's title, source and characteristics, which are written as `tissue: liver`. */
export function seriesAnnotations(
  preamble: readonly Line[],
  samples: readonly string[],
): Annotation[] {
  const facts = new Facts();
  let order = samples;
  for (const line of preamble) {
    const [key, ...cells] = tabRow(line).cells.map(toLabel);
    if (key === "!Sample_geo_accession") order = cells;
    const [, field, channel = "1"] =
      /^!Sample_(title|source|characteristics)(?:_name)?(?:_ch(\d))?$/.exec(key) ?? [];
    if (!field) continue;
    for (const [at, cell] of cells.entries()) {
      // Samples with fewer characteristics shift the others, so a line may mix several names.
      const pair = field === "characteristics" ? /^([^:]{1,80}):\s*(.*)$/.exec(cell) : null;
      const name = pair?.[1].trim() ?? field;
      facts.add(channel === "1" ? name : `${name} (channel ${channel})`, at, pair?.[2] ?? cell);
    }
  }
  const places = new Map(order.map((sample, at) => [sample, at]));
  return facts.toAnnotations(samples.map((sample) => places.get(sample) ?? -1));
}

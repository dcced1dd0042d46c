import type { Dataset } from "@bicluster/core";
import { detailRows, findings } from "@bicluster/insight";
import {
  csvLines,
  type StoredResult,
  withReading,
  writeEditsCsv,
  writeJson,
  writeMembershipCsv,
} from "@bicluster/io";
import { type PlotOptions, toHtml, toSvg } from "@bicluster/plot";
import { button, byId, element } from "../dom.js";
import type { Session } from "../session.js";
import { chosenColours } from "./scene.js";

interface Download {
  readonly label: string;
  readonly ending: string;
  write(dataset: Dataset, result: StoredResult, options: PlotOptions): string | Iterable<string>;
}

const downloads: readonly Download[] = [
  { label: "HTML report", ending: "report.html", write: toHtml },
  { label: "SVG picture", ending: "picture.svg", write: toSvg },
  { label: "Members CSV", ending: "members.csv", write: (_, result) => writeMembershipCsv(result) },
  {
    label: "Details CSV",
    ending: "details.csv",
    write: (dataset, result) => csvLines(detailRows(dataset, findings(dataset, result))),
  },
  {
    label: "Edits CSV",
    ending: "edits.csv",
    write: ({ instance }, result) => writeEditsCsv(instance, result),
  },
  { label: "JSON", ending: "result.json", write: (_, result) => writeJson(result) },
];

/** The browser must have started the download before its address is given up. */
const KEEP_ADDRESS_MS = 60_000;

export function offerDownloads(session: Session): void {
  byId("downloads").append(
    ...downloads.map((each) => button(() => save(each, session), each.label)),
  );
}

function save({ ending, write }: Download, { source, options, run }: Session): void {
  const found = run?.result();
  if (!source || !run || !found) return;
  // With its reading options stored, `bicluster verify` can check the result unaided.
  const result = withReading(found, options);
  const text = write(run.weighed.dataset, result, { title: source.name, colours: chosenColours() });
  const pieces = typeof text === "string" ? [text] : [...text];
  const stem = source.name.replace(/(\.\w{2,4})?(\.gz)?$/, "").replaceAll(" ", "-");
  const href = URL.createObjectURL(new Blob(pieces, { type: "application/octet-stream" }));
  element("a", { href, download: `${stem}-${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}

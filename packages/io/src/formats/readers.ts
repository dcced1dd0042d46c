import type { Table } from "@bicluster/core";
import type { Text } from "../bytes/text.js";
import type { Context } from "../context.js";
import { readSif } from "../networks/sif.js";
import type { Format } from "../read-options.js";
import { readBiForce } from "./bi-force.js";
import { readGct } from "./gct.js";
import { readSeriesMatrix, readSoft } from "./geo.js";
import { readGmt } from "./gmt.js";
import { readKonect } from "./konect.js";
import { readMachinePart } from "./machine-part.js";
import { readMatrixMarket } from "./matrix-market.js";
import { readPajek } from "./pajek.js";

type Reader = (text: Text, context: Context) => Table | Promise<Table>;

export const titles: Readonly<Record<Format, string>> = {
  matrix: "a matrix",
  "edge-list": "an edge list",
  baskets: "baskets",
  table: "a table",
  xlsx: "a workbook",
  npy: "a NumPy array",
  "machine-part": "a machine-part list",
  konect: "a KONECT network",
  "matrix-market": "Matrix Market",
  pajek: "a Pajek network",
  soft: "a GEO data set",
  "series-matrix": "a GEO series matrix",
  gct: "GCT",
  gmt: "GMT gene sets",
  graphml: "GraphML",
  gexf: "GEXF",
  gml: "GML",
  dl: "UCINET DL",
  sif: "a SIF network",
  "bi-force": "a Bi-Force graph",
  biom: "a BIOM table",
};

/** The text formats that are not tables. The larger readers load only when a file needs them. */
export const readers: Partial<Record<Format, Reader>> = {
  "machine-part": readMachinePart,
  konect: readKonect,
  "matrix-market": readMatrixMarket,
  pajek: readPajek,
  soft: readSoft,
  "series-matrix": readSeriesMatrix,
  gct: readGct,
  gmt: readGmt,
  sif: readSif,
  "bi-force": readBiForce,
  graphml: async (...input) => (await import("../networks/graphml.js")).readGraphml(...input),
  gexf: async (...input) => (await import("../networks/gexf.js")).readGexf(...input),
  gml: async (...input) => (await import("../networks/gml.js")).readGml(...input),
  dl: async (...input) => (await import("../networks/dl.js")).readDl(...input),
  biom: async (...input) => (await import("./biom.js")).readBiom(...input),
};

import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { edgeCount } from "@bicluster/core";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "#test/shared-data";
import { read } from "../test/helpers.js";
import { type ReadOptions, readDataset } from "./index.js";

const folder = fileURLToPath(new URL("../test/cases", import.meta.url));
const cases = readFileSync(`${folder}/files.tsv`, "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split("\t"));

const counting = (count: number) => Array.from({ length: count }, (_, at) => at + 1).join();
const squares = "p,q,r,s × a,b,c,d";
const genes = "g0,g1,g2,g3,g4 × a,b,c,d";
const triples = "u1,u2,u3 × v1,v2,v3";
const shopping = "tea,jam,bun,soap,mop";

const labels: Record<string, string> = {
  "featurecounts.txt": "gA,gB,gC,gD × a.bam,b.bam,c.bam,d.bam",
  "entrez-second-id.csv": "AAA1,BBB2,CCC3,DDD4 × s1,s2,s3,s4",
  "mothur.shared": "soilA,soilB,lakeA,lakeB × Otu1,Otu2,Otu3,Otu4",
  "eisen.pcl": "Y01,Y02,Y03,Y04 × t0,t1,t2,t3",
  "htseq-counters.tsv": "g1,g2,g3,g4 × s1,s2,s3,s4",
  "abundance-row.csv": "plant a,plant b,plant c × bird a,bird b,bird c",
  "pd-multiindex.csv": "g0,g1,g2,g3,g4 × ctl 1,ctl 2,trt 1,trt 2",
  "value-categories.txt": "rA,rB,rC,rD × cA,cB,cC",
  "pd-noindex.csv": `${counting(5)} × 0,1,2,3`,
  "sized-triples.csv": `0,${counting(11)} × 0,3,6,1,4,7,2,5,8`,
  "blank-rows.csv": `${counting(5)} × art,bio,chem,dance`,
  "repeated-genes-2.csv": "g1,g1,g2,g3,g4 × ctl,trt",
  "sales-lines.csv": "501,502,503 × A10,20,30,40B",
  "orders-id-first.csv": "ann,ben,cy,di × tea,jam,soap,mop",
  "site-plant-visitor.csv": "p_ann,p_ben,p_cy,p_di × v_tea,v_jam,v_soap,v_mop",
  "cytoscape.sif": "drugA,drugB,drugC × p1,p2,p3",
  "nx-weight.edgelist": "u1,u2,u3 × i1,i2,i3",
  "baskets-padded.csv": `${counting(6)} × ${shopping},rag`,
  "baskets-ragged.csv": `${counting(6)} × ${shopping},rag`,
  "baskets-in-cell.csv": `b1,b2,b3,b4 × ${shopping}`,
  "fimi-fixed.dat": `${counting(6)} × 2,11,20,31,35,24,5,14`,
  "sets.gmt": "SET_A,SET_B,SET_C × G1,G2,G3,G4,G5,G6,G7",
  "tenx/matrix.mtx": "ENSG01,ENSG02,ENSG03,ENSG04 × AAAC-1,AAAG-1,AACT-1",
  "ucinet.dl": "ANN,BEN,CY,DI × E1,E2,E3",
  "ucinet-edgelist2.dl": "ann,ben,cy × e1,e2,e3",
  "biforce.txt": triples,
  "biforce-noheader.txt": triples,
  "weights.npy": `${counting(5)} × ${counting(4)}`,
  "igraph.graphml": genes,
  "igraph.gml": genes,
  "network.gexf": "u1,u2 × a,b",
  "hidden.xlsx": squares,
  "chartsheet.xlsx": squares,
  "other-sheet-stray.xlsx": squares,
  "one-comma-text.xlsx": "p,q,r × a,b,c",
  "merged-edges.xlsx": "Ann,Bob,Cy,Di × tea,milk,jam,beer,nuts",
  "merged-values.xlsx": squares,
  "datetimes.xlsx": `p,q,r,s × ${["08", "09", "10", "11"].map((hour) => `2024-01-01T${hour}:20:00`)}`,
  "sp-uint.mtx": `${counting(4)} × ${counting(4)}`,
  "out.dyn": "1,2 × 1,2",
  "multi.csv.gz": squares,
};

function optionsOf(flags: string): ReadOptions {
  const given = [...flags.matchAll(/--(\w+)(?:-(\w)(\w+))?(?: ([^-]\S*))?/g)];
  return Object.fromEntries(
    given.map(([, first, initial = "", rest = "", value]) => [
      first + initial.toUpperCase() + rest,
      value === undefined ? true : /^\d+$/.test(value) ? Number(value) : value,
    ]),
  );
}

async function outcome(file: string, options: ReadOptions) {
  const beside = `${folder}/files/${file.replace(/[^/]*$/, "")}`;
  const { dataset, warnings } = await readDataset(
    readFileSync(`${folder}/files/${file}`),
    { ...options, name: file },
    {
      folder: {
        list: () => readdirSync(beside),
        read: async (name) => readFileSync(beside + name),
      },
    },
  );
  const { instance, rowLabels, columnLabels, table } = dataset;
  const shape = [instance.rows, instance.columns, edgeCount(instance)].join();
  return { shape, labels: `${rowLabels} × ${columnLabels}`, warnings, table };
}

describe.each(cases)("%s", (file, flags, rows, columns, edges, bare) => {
  const expected = { shape: [rows, columns, edges].join(), labels: labels[file] };
  const options = optionsOf(flags);

  test("is read right", async () => {
    expect(await outcome(file, options)).toMatchObject(expected);
  });

  test(`is ${bare} with no reading option`, async () => {
    const found = await outcome(file, { threshold: options.threshold, weighted: options.weighted });
    if (bare === "right") expect(found).toMatchObject({ ...expected, warnings: [] });
    else if (file === "fimi-fixed.dat") expect(found.warnings.join()).toContain(flags);
    else expect(found).toMatchObject(expected);
  });
});

test.each<[string, object]>([
  ["featurecounts.txt", { name: "Length", values: ["452", "601", "572", "901"] }],
  ["htseq-counters.tsv", { name: "__ambiguous", values: ["40", "31", "28", "55"] }],
  ["abundance-row.csv", { name: "Abundance", values: ["12", "40", "7"] }],
  ["pd-multiindex.csv", { name: "group", values: ["ctl", "ctl", "trt", "trt"] }],
  ["sales-lines.csv", { name: "Country", values: ["Norway", "Spain", "Norway"] }],
  ["tenx/matrix.mtx", { name: "symbol", values: ["GENE1", "GENE2", "GENE3", "GENE4"] }],
])("%s keeps what it sets aside", async (file, annotation) => {
  const { table } = await outcome(file, {});
  expect([table?.rowAnnotations, table?.columnAnnotations].flat()).toContainEqual(annotation);
});

test("a removal in a dynamic network counts by its time, not by its line", async () => {
  expect((await read(readFileSync(`${folder}/files/out.dyn`))).picture).toBe("10/11");
  const shuffled = "% bip dynamic\n1 1 +1 30\n1 2 -1 20\n1 1 -1 20\n1 2 +1 10\n1 1 +1 10";
  expect((await read(shuffled)).picture).toBe("10");
});

test.skipIf(!hasData)("a month of a grocer's sales needs no option", async () => {
  const { dataset, warnings } = await readDataset(readFileSync(dataPath("baskets/groceries.csv")));
  const { instance } = dataset;
  expect([instance.rows, instance.columns, edgeCount(instance), warnings]).toEqual([
    9835,
    169,
    43367,
    [],
  ]);
});

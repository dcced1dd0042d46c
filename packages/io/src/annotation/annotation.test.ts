import { createRandom } from "@bicluster/core";
import { describe, expect, test } from "vitest";
import { margins } from "../../test/helpers.js";

const values = ["5,3,0", "4,0,0", "0,2,7", "0,0,9"];
const names = ["p", "q", "r", "s"];
/** The same 4 × 3 counts, with other cells before and after each line. */
const table = (header: string, before: (at: number) => string, after = (_: number) => "") =>
  [header, ...values.map((line, at) => `${before(at)},${line}${after(at)}`)].join("\n");
const plain = (header: string) => table(header, (at) => names[at]);
const sums = [8, 4, 9, 9];

describe("what programs write among the values becomes annotation", () => {
  test.each<[string, string, Record<string, string>]>([
    [
      "coordinates",
      table("peak,chr,start,end,a,b,c", (at) => `${names[at]},1,${100 + at},${200 + at}`),
      { start: "100,101,102,103" },
    ],
    [
      "places at the end",
      table(
        "site,a,b,c,Lat,Long",
        (at) => names[at],
        (at) => `,5${at}.5,-3.${at}`,
      ),
      { Long: "-3.0,-3.1,-3.2,-3.3" },
    ],
    [
      "a gene's length",
      table("GeneID,Length,a,b,c", (at) => `${names[at]},${900 + at}`),
      { Length: "900,901,902,903" },
    ],
    [
      "an identifier at the end",
      table(
        "gene,a,b,c,hgnc_id",
        (at) => names[at],
        (at) => `,${70 - at}`,
      ),
      { hgnc_id: "70,69,68,67" },
    ],
    [
      "sampling effort",
      table(',"Num. of hosts sampled",a,b,c', (at) => `${names[at]},${at + 2}`),
      { "Num. of hosts sampled": "2,3,4,5" },
    ],
    [
      "a year",
      table("plot,year,a,b,c", (at) => `${names[at]},2019`),
      { year: "2019,2019,2019,2019" },
    ],
    [
      "test statistics",
      table("gene,log2FoldChange,padj,a,b,c", (at) => `${names[at]},-1.5,0.0${at}`),
      { padj: "0.00,0.01,0.02,0.03" },
    ],
    [
      "a leading total",
      table("otu,total,a,b,c", (at) => `${names[at]},${sums[at]}`),
      { total: "8,4,9,9" },
    ],
    ["a total on top", plain("otu,a,b,c\nTotal,9,5,16"), { Total: "9,5,16" }],
    [
      "a mean beside a sum",
      table(
        "otu,a,b,c,Sum,Mean",
        (at) => names[at],
        (at) => `,${sums[at]},${(sums[at] / 3).toFixed(2)}`,
      ),
      { Mean: "2.67,1.33,3,3" },
    ],
    [
      "STAR's counters",
      plain("gene,a,b,c\nN_unmapped,90,90,90\nN_noFeature,7,8,9"),
      { N_noFeature: "7,8,9" },
    ],
    [
      "old HTSeq's",
      `${plain("gene,a,b,c")}\nno_feature,90,90,90\nambiguous,7,8,9`,
      { ambiguous: "7,8,9" },
    ],
    [
      "Cluster 3's tree file",
      table(
        "GID,ORF,GWEIGHT,a,b,c\nAID,,,ARRY0X,ARRY2X,ARRY1X\nEWEIGHT,,,1,1,1",
        (at) => `GENE${at}X,${names[at]},1`,
      ),
      { EWEIGHT: "1,1,1" },
    ],
    ["groups above the header", plain(",left,,right\nid,a,b,c"), { "line 1": "left,left,right" }],
    ["pandas' levels of words", plain("kind,u,u,v\nsample,a,b,c\ngene,,,"), { kind: "u,u,v" }],
  ])("%s", async (_, text, annotations) => {
    expect(await margins(text)).toMatchObject({
      labels: "p,q,r,s × a,b,c",
      picture: "110/100/011/001",
      annotations,
    });
  });

  test.each<[string, string, string]>([
    [
      "a BED file",
      values.map((line, at) => `chr1,${at}00,${at}50,${line}`).join("\n"),
      "chr1:000-050,chr1:100-150,chr1:200-250,chr1:300-350 × 1,2,3",
    ],
    [
      "mothur's numbered groups",
      table("label,Group,numOtus,a,b,c", (at) => `1,1${at},3`),
      "10,11,12,13 × a,b,c",
    ],
    [
      "a survey's plots",
      table(
        "site,use,plot,a,b,c",
        (at) => `${["Ys", "Ur"][at >> 1]},${["hay", "hay", "cow", "hay"][at]},${1 + (at % 2)}`,
      ),
      "Ys,Ys,Ur,Ur × a,b,c",
    ],
    [
      "pandas' numbered index",
      table("year,2020,2020,2021\nkind,u,v,u\ngene,,,", (at) => `7${at}`),
      "70,71,72,73 × 2020 u,2020 v,2021 u",
    ],
    [
      "its index of two levels",
      table("kind,,u,u,v\nrep,,1,2,1\nfamily,gene,,,", (at) => `F,${names[at]}`),
      "p,q,r,s × u 1,u 2,v 1",
    ],
    ["sizes over labelled rows", table("4,3", (at) => names[at]), "p,q,r,s × 1,2,3"],
  ])("%s", async (_, text, labels) => {
    expect(await margins(text)).toMatchObject({ labels, picture: "110/100/011/001" });
  });

  test("featureCounts' lists of exons are no cells", async () => {
    const exons = (text: string) => Array(9).fill(text).join(";");
    const line = (gene: string) =>
      [gene, ...["1", "100", "200", "+"].map(exons), 900, 5].join("\t");
    const text = ["Geneid\tChr\tStart\tEnd\tStrand\tLength\ta.bam", line("p"), line("q")].join(
      "\n",
    );
    expect((await margins(text)).labels).toBe("p,q × a.bam");
  });

  test("--label-columns takes the columns as they are", async () => {
    const text = table("GeneID,Length,a,b,c", (at) => `${names[at]},${900 + at}`);
    expect((await margins(text, { labelColumns: 1 })).labels).toBe("p,q,r,s × Length,a,b,c");
  });
});

test.each<[string, string]>([
  ["terms that are counted", plain("doc,abundance,end,start")],
  ["more of them", plain("doc,length,position,year")],
  [
    "measured sizes",
    "leaf,length,width,mass\np,251,120,3.5\nq,302,140,4.5\nr,280,133,4.1\ns,299,151,5.0",
  ],
  ["classes as names", plain("gene,ALL,ALL,AML")],
  ["a first gene that is missing", "gene,a,b,c\np,,,\nq,1.5,2.5,3.5\nr,2.5,1.5,0.5\ns,2.1,1.1,0.1"],
])("%s stay values, with no warning", async (_, text) => {
  const { labels, annotations, warnings } = await margins(text);
  expect([labels, annotations]).toEqual([
    `p,q,r,s × ${text.split("\n")[0].replace(/^\w+,/, "")}`,
    {},
  ]);
  expect(warnings.filter((warning) => warning.includes("--drop"))).toEqual([]);
});

describe("strays", () => {
  const random = createRandom();
  const measure = () => (5 + random.float()).toFixed(2);
  const count = () => random.below(3) * random.below(40);
  const made = (cell: () => unknown, stray: (cells: number[], row: number) => unknown) => {
    const rows = Array.from({ length: 60 }, (_, row) => {
      const cells = Array.from({ length: 6 }, cell);
      return `g${row},${cells},${stray(cells as number[], row)}`;
    });
    return ["gene,a,b,c,d,e,f,odd", ...rows].join("\n");
  };

  test.each<[string, string]>([
    ["whole numbers among measurements", made(measure, () => 1 + random.below(4))],
    [
      "other numbers among zeros and ones",
      made(
        () => random.below(2),
        () => random.below(9),
      ),
    ],
    ["no zero, where all others have many", made(count, () => 20 + random.below(60))],
    ["times as large", made(measure, () => 1000 * (1 + random.float()))],
    ["it is their sum", made(count, (cells) => cells.reduce((sum, cell) => sum + cell))],
  ])("draw a warning: %s", async (reason, text) => {
    expect((await margins(text)).warnings).toEqual([
      expect.stringMatching(`column "odd" .*${reason}.*--drop-columns`),
    ]);
    expect((await margins(text, { transpose: true })).warnings.join()).not.toContain(
      "--drop-columns",
    );
    expect(await margins(text, { dropColumns: ["odd"] })).toMatchObject({
      warnings: [],
      labels: expect.stringMatching(/e,f$/),
    });
  });

  test("so does a line of classes over measurements", async () => {
    const text = made(measure, measure).replace("\n", "\nkind,1,1,1,2,2,2,2\n");
    expect((await margins(text)).warnings.join()).toMatch(/row "kind" .*--drop-rows/);
  });

  test("but not samples of one kind", async () => {
    for (const cell of [measure, count])
      expect((await margins(made(cell, cell))).warnings).toEqual([]);
  });
});

test("what is dropped may hold anything, and must exist", async () => {
  const text = `${plain("id,a,b,c")}\nnote,see,the,text`;
  const options = { dropRows: ["note", "q"], dropColumns: ["b"] };
  expect(await margins(text, options)).toMatchObject({
    labels: "p,r,s × a,c",
    picture: "10/01/01",
  });
  expect((await margins("p,a\np,b\nq,b", { dropColumns: ["a"] })).labels).toBe("p,q × b");
  await expect(margins(plain("id,a,b,c"), { dropRows: ["P"] })).rejects.toThrow(
    /"P", but no row .* such as "p"\.$/,
  );
  await expect(margins(plain("id,a,b,c"), { dropRows: names })).rejects.toThrow("Nothing is left");
});

test("GEO and GCT describe their rows and samples", async () => {
  const subset = (name: string, samples: string) =>
    `^SUBSET = x\n!subset_description = ${name}\n!subset_sample_id = ${samples}\n!subset_type = tissue\n`;
  const soft = `^DATASET = GDS1\n${subset("liver", "GSM2")}${subset("brain", "GSM3,GSM1")}#GSM1 = Value for GSM1: one; src: x
!dataset_table_begin\nID_REF\tIDENTIFIER\tGSM1\tGSM2\tGSM3\np\tActb\t1\t2\t3\n!dataset_table_end`;
  expect((await margins(soft)).annotations).toEqual({
    IDENTIFIER: "Actb",
    title: "one,,",
    tissue: "brain,liver,brain",
  });
  const series = `!Sample_title\t"one"\t"two"\n!Sample_characteristics_ch1\t"age: 3"\t"sex: F"
!Sample_characteristics_ch1\t"sex: M"\t""\n!series_matrix_table_begin\nID_REF\tGSM1\tGSM2\np\t1\t2\n!series_matrix_table_end`;
  expect((await margins(series)).annotations).toEqual({ title: "one,two", age: "3,", sex: "M,F" });
  const gct = "#1.3\n1\t2\t1\t1\nid\tsymbol\ta\tb\nkind\tna\tu\tv\np\tActb\t9\t1";
  expect((await margins(gct)).annotations).toEqual({ symbol: "Actb", kind: "u,v" });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { margins } from "../../test/helpers.js";

const graphml = (body: string, direction = "undirected") =>
  `<graphml><key id="k" for="node" attr.name="kind"/><key id="c" for="node" attr.name="colour"/><graph edgedefault="${direction}">${body}</graph></graphml>`;
const edges = (...pairs: string[]) =>
  pairs.map(([u, v]) => `<edge source="${u}" target="${v}"/>`).join("");
const node = (id: string, kind: string, colour: string) =>
  `<node id="${id}"><data key="c">${colour}</data><data key="k">${kind}</data></node>`;

test("any attribute that every edge crosses gives the sides, also of a lone node", async () => {
  const nodes = [
    node("p", "plant", "red"),
    node("a", "bee", "red"),
    node("q", "plant", "blue"),
    node("b", "bee", "blue"),
  ];
  expect(await margins(graphml(nodes.join("") + edges("ap", "qa")))).toMatchObject({
    labels: "p,q × a,b",
    picture: "10/10",
    annotations: { colour: "red,blue" },
  });
});

test("sides that only the edges show are doubtful in separate parts", async () => {
  expect(await margins(graphml(edges("pa", "aq")))).toMatchObject({
    labels: "p,q × a",
    warnings: [],
  });
  expect((await margins(graphml(edges("pa", "aq", "rb")))).warnings.join()).toContain("bipartite");
});

test("a directed network of one mode is sources by targets, with a warning", async () => {
  const { labels, warnings } = await margins(graphml(edges("ab", "bc", "ac"), "directed"));
  expect([labels, warnings.length]).toEqual(["a,b × b,c", 1]);
});

test("SIF lists several targets and lone nodes", async () => {
  expect(await margins("p likes a b\nr\nq hates b", { name: "x.sif" })).toMatchObject({
    labels: "p,r,q × a,b",
    picture: "11/00/01",
  });
});

test("a square DL matrix may lack its diagonal, and only the first of several counts", async () => {
  const { picture, labels, warnings } = await margins(
    "dl n=3 nm=2 diagonal absent\nlabels:\nu,v,w\ndata:\n1 0\n0 1\n1 1\n1 1 1 1 1 1",
  );
  expect([picture, labels, warnings.length]).toEqual(["010/001/110", "u,v,w × u,v,w", 2]);
});

const laughs = '<?xml version="1.0"?><!DOCTYPE graphml [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]>';

test.each<[string, string, RegExp]>([
  ["an odd cycle", graphml(edges("ab", "bc", "ca")), /not bipartite/],
  ["entities", laughs + graphml('<node id="&b;"/>'), /defines entities/],
  ["deep XML", graphml("<a>".repeat(200)), /limit of 100 levels/],
  ["deep GML", `graph [ ${"a [ ".repeat(200)}`, /limit of 100 levels/],
  ["cut XML", graphml(edges("pa")).slice(0, -12), /Line 1: the XML is cut short/],
  ["cut GML", "graph [ edge [ source 1 target 2 ]", /cut short/],
  ["hyperedges", graphml("<hyperedge/>"), /hyperedges/],
  ["names with spaces", "Ann Lee E1 {}\nBen Roy E1 {}", /Line 1: .*delimiter/],
  ["a cut DL matrix", "DL NR=2 NC=2\nDATA:\n1 0 1", /cut short/],
  ["a huge DL matrix", "DL NR=90000 NC=90000\nDATA:\n1", /limit of 100,000,000 cells/],
  [
    "an empty DL claim",
    "DL NR=4000000 NC=4000000 format=edgelist2\nDATA:\n1 1",
    /out of all proportion/,
  ],
  ["half a DL matrix", "DL N=2 format=lowerhalf\nDATA:\n1 0 1", /"lowerhalf" is not read/],
  ["a cut Bi-Force graph", "2\t2\nu\t0\tv\t1\t1.5", /cut short: 2 × 2 is announced/],
])("refuses %s", async (_, text, message) => {
  await expect(margins(text)).rejects.toThrow(message);
});

test("a long path is coloured right, in whatever order its edges come", async () => {
  const links = Array.from({ length: 11 }, (_, at) => `<edge source="${at}" target="${at + 1}"/>`);
  const nodes = Array.from({ length: 12 }, (_, at) => `<node id="${at}"/>`).join("");
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(links, { minLength: links.length }), async (shuffled) => {
      const { labels } = await margins(graphml(nodes + shuffled.join("")));
      expect(labels).toBe("0,2,4,6,8,10 × 1,3,5,7,9,11");
    }),
    { numRuns: 20 },
  );
});

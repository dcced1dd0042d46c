import { describe, expect, test } from "vitest";
import { margins } from "../../test/helpers.js";

const baskets = [
  ["tea", "jam", "bun"],
  ["jam"],
  ["soap", "mop", "tea", "jam"],
  ["mop", "soap"],
  ["tea", "bun", "mop"],
  ["bun", "tea"],
];
const picture = "11100/01000/11011/00011/10101/10100";
const items = "tea,jam,bun,soap,mop";
const each = (line: (basket: string[], at: number) => unknown) => baskets.map(line).join("\n");
const padded = (basket: string[], filler = "") => [...basket, filler, filler, filler].slice(0, 4);
const [numbers, named] = ["1,2,3,4,5,6", "b0,b1,b2,b3,b4,b5"];

describe("spellings of one set of baskets", () => {
  test.each<[string, string, string]>([
    ["semicolons and spaces", each((basket) => basket.join("; ")), numbers],
    ["tabs", each((basket) => basket.join("\t")), numbers],
    [
      "a header of places",
      `Item 1,Item 2,Item 3,Item 4\n${each((basket) => padded(basket))}`,
      numbers,
    ],
    ["pandas' header and padding", `0,1,2,3\n${each((basket) => padded(basket, "NaN"))}`, numbers],
    [
      "a count first",
      `Item(s),Item 1,Item 2,Item 3,Item 4\n${each((basket) => [basket.length, padded(basket)])}`,
      numbers,
    ],
    ["a name first", each((basket, at) => [`b${at}`, basket]), named],
    ["quoted lists alone", each((basket) => `"${basket}"`), numbers],
    ["lists with bars", `id,genres\n${each((basket, at) => `b${at},${basket.join("|")}`)}`, named],
    [
      "Python's lists",
      `id,items\n${each((basket, at) => `b${at},"['${basket.join("', '")}']"`)}`,
      named,
    ],
    [
      "lists after a title",
      `id,title,tags\n${each((basket, at) => `b${at},Film ${at},${basket.join("|")}`)}`,
      named,
    ],
  ])("%s", async (_, text, rows) => {
    expect(await margins(text)).toMatchObject({
      format: "baskets",
      picture,
      labels: `${rows} × ${items}`,
      warnings: [],
    });
  });

  test.each([
    `Till report,,,\n\n${each((basket) => padded(basket))}`,
    `Till report,\nitems,basket\n${each((basket, at) => `"${basket}",${at + 1}`)}`,
  ])("a title is passed over, with a warning: %#", async (text) => {
    const found = await margins(text);
    expect(found).toMatchObject({ picture, labels: `${numbers} × ${items}` });
    expect(found.warnings.join()).toContain("--skip");
  });

  test("item numbers", async () => {
    const text = "3 7 12 \n7 \n1 3 7 40 \n12 40 \n1 12 \n";
    expect(await margins(`@CONVERTED_FROM_TEXT\n${text}`)).toMatchObject({
      picture: "11100/01000/11011/00101/00110",
    });
  });

  test("words need the option, as prose splits into words too", async () => {
    const text = each((basket) => basket.join(" "));
    await expect(margins(text)).rejects.toThrow("--format baskets");
    expect((await margins(text, { format: "baskets" })).picture).toBe(picture);
  });

  test("with the option, most baskets may hold one item", async () => {
    expect(
      (await margins("green tea\njam\njam\nmop\njam,green tea", { format: "baskets" })).picture,
    ).toBe("100/010/010/001/110");
  });
});

test.each<[string, string]>([
  ["names with commas", 'paper,author\nP1,"Li, Ann"\nP2,"Roy, Ben"\nP3,Plato\nP4,"Li, Cy"'],
  ["notes on some pairs", "ann,ben,kin\nben,cy,\ncy,ann,work\ndi,ann,\ndi,ben,work"],
  ["pairs with and without values", "1 2\n1 3 5\n2 3\n2 4 7\n3 4 9\n4 5"],
])("%s are pairs", async (_, text) => {
  expect((await margins(text)).format).toBe("edge-list");
});

test("gene sets are known without their file's name", async () => {
  const text = "A\thttp://x.org/A\tTP53\tEGFR\nB\thttp://x.org/B\tEGFR\tMYC\tKRAS,0.5\t\n";
  expect(await margins(text)).toMatchObject({
    format: "gmt",
    labels: "A,B × TP53,EGFR,MYC,KRAS",
    annotations: { description: "http://x.org/A,http://x.org/B" },
  });
});

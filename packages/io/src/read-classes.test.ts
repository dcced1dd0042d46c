import { expect, test } from "vitest";
import { readClasses } from "./read-classes.js";

const read = (text, column) =>
  readClasses(new TextEncoder().encode(text), { column }).map((line) => [line.label, line.class]);

test.each(['label,class\n"a,1",x\nb,\n', "\ufeffClass;Label\r\nx;a,1\r\n;b\r\n", "a,1\tx\nb\t\n"])(
  "%j has one known class",
  (text) => {
    expect(read(text)).toEqual([["a,1", "x"]]);
  },
);

test("our own lists name the side, and a blank bicluster stands alone", () => {
  const text = "side,label,bicluster,tissue\nrow,'=a,,\ncolumn,b,1,liver\n";
  expect(read(text)).toEqual([
    ["row:=a", null],
    ["column:b", "1"],
  ]);
  expect(read(text, "tissue")).toEqual([["column:b", "liver"]]);
  expect(() => read(text, "organ")).toThrow(/no column "organ". Give one of side, label/);
});

test("a column called label, in the place of the classes, holds the classes", () => {
  const text = "sample,label\ns1,liver\n";
  expect(read(text)).toEqual([["s1", "liver"]]);
  expect(read(text, "label")).toEqual([["s1", "liver"]]);
  expect(read("class,sample\nliver,s1\n")).toEqual([["s1", "liver"]]);
});

test("a file of one column is refused", () => {
  expect(() => read("a\nb\n")).toThrow(/CSV of label,class/);
});

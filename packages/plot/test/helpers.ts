import { createResult, type Dataset, type Instance, toDataset } from "@bicluster/core";
import { SaxesParser } from "saxes";
import { expect } from "vitest";

export function resultOf(input: Instance | Dataset, partition, outcome = {}, labels = {}) {
  return createResult(
    { ...("instance" in input ? input : toDataset(input)), ...labels },
    {
      partition: Int32Array.from(partition),
      lowerBound: 0,
      method: "auto",
      seed: 1,
      stoppedBy: "time",
      seconds: 1.5,
      ...outcome,
    },
  );
}

/** Throws unless the text is well-formed XML. */
export function parse(svg: string) {
  const elements = [];
  const texts = [];
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => elements.push(tag));
  parser.on("text", (text) => text.trim() && texts.push(text));
  parser.write(svg).close();
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  return { elements, texts };
}

/** The cells that a colour's strokes cover, as "row,column", in both panels. */
export function cellsOf(svg: string, colour: string) {
  return parse(svg)
    .elements.filter(({ name, attributes }) => name === "path" && attributes.stroke === colour)
    .flatMap(({ attributes }) => {
      let [x, y] = [0, 0];
      return [...attributes.d.matchAll(/m(-?\d+) (-?\d+)h(\d+)/g)].flatMap((run) => {
        x += Number(run[1]);
        y += Number(run[2]);
        return Array.from({ length: Number(run[3]) }, () => `${y},${x++}`);
      });
    });
}

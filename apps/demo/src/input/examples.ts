import baskets from "../../../../examples/data/baskets.csv?raw";
import bookshop from "../../../../examples/data/bookshop.csv?raw";
import machineShop from "../../../../examples/data/machine-shop.csv?raw";
import meadow from "../../../../examples/data/meadow.csv?raw";
import multicast from "../../../../examples/data/multicast.csv?raw";
import tissues from "../../../../examples/data/tissues.tsv?raw";
import { button, byId, element } from "../dom.js";
import type { Source } from "../reader/protocol.js";
import type { Answers } from "./question.js";

interface Example {
  readonly title: string;
  readonly story: string;
  readonly source: Source;
  /** Its question, where that is not the one suggested for such data. */
  readonly answers?: Answers;
}

function file(name: string, text: string): Source {
  return { kind: "file", name, file: new Blob([text]) };
}

const examples: readonly Example[] = [
  {
    title: "Genes",
    story: "Which genes mark which samples?",
    source: file("tissues.tsv", tissues),
  },
  {
    title: "Food web",
    story: "Which insects share their flowers?",
    source: file("meadow.csv", meadow),
  },
  { title: "Baskets", story: "What is bought together?", source: file("baskets.csv", baskets) },
  {
    title: "Machine shop",
    story: "Which machines form a cell?",
    source: file("machine-shop.csv", machineShop),
    answers: { preset: "cells" },
  },
  {
    title: "Bookshop",
    story: "What should we suggest to whom?",
    source: file("bookshop.csv", bookshop),
    answers: { preset: "" },
  },
  {
    title: "Multicast",
    story: "How can three streams serve all?",
    source: file("multicast.csv", multicast),
    answers: { preset: "", maxBiclusters: 3, assignAll: "yes" },
  },
];

/** Lists the examples, and opens the first. */
export function offerExamples(open: (source: Source, answers?: Answers) => void): void {
  byId("examples").append(
    ...examples.map(({ title, story, source, answers }) =>
      button(
        () => open(source, answers),
        element("strong", {}, title),
        element("small", {}, story),
      ),
    ),
    element("p", { className: "whole faint" }, "All of these data are made up."),
  );
  open(examples[0].source);
}

export function markExample(current: Source | undefined): void {
  for (const [at, { source }] of examples.entries()) {
    byId("examples").children[at].ariaPressed = String(source === current);
  }
}

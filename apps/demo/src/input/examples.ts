import bookshop from "../../../../examples/data/bookshop.csv?raw";
import { button, byId, element } from "../dom.js";
import type { Source } from "../worker/protocol.js";
import machineShop from "../../../../examples/data/machine-shop.csv?raw";

const examples: readonly { title: string; story: string; source: Source }[] = [
  {
    title: "Bookshop",
    story: "Who bought what, and what to suggest?",
    source: { kind: "file", name: "bookshop.csv", file: new Blob([bookshop]) },
  },
  {
    title: "Machine shop",
    story: "Which machines should form a cell?",
    source: { kind: "file", name: "machine-shop.csv", file: new Blob([machineShop]) },
  },
  {
    title: "Planted biclusters",
    story: "Six groups, shuffled and buried in noise.",
    source: {
      kind: "planted",
      name: "Planted biclusters",
      options: { rows: 48, columns: 72, biclusters: 6, noise: 0.14 },
      seed: 1,
    },
  },
];

/** Lists the examples, and opens the first. */
export function offerExamples(open: (source: Source) => void): void {
  byId("examples").append(
    ...examples.map(({ title, story, source }) =>
      button(() => open(source), element("strong", {}, title), element("small", {}, story)),
    ),
  );
  open(examples[0].source);
}

export function markExample(current: Source | undefined): void {
  for (const [at, { source }] of examples.entries()) {
    byId("examples").children[at].ariaPressed = String(source === current);
  }
}

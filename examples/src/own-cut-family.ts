// A cut family is data: for each level k, an inequality on k rows and k columns.
import { randomInstance } from "@bicluster/core";
import { type CutFamily, drawn, rootBound } from "@bicluster/cuts";
import { loadHighs } from "@bicluster/lp-highs";

// The start of the thesis' bellows. Of the pairs inside biclusters, those marked + outnumber
// those marked − by at most k.
const supports = [drawn("++", "-+"), drawn("+++", "-+.", "--+")];
const fan: CutFamily = {
  name: "fan",
  maxLevel: 3,
  inequality: (k) => ({ ...supports[k - 2], upper: k }),
};

const instance = randomInstance({ rows: 7, columns: 9, density: 0.5 });
const backend = await loadHighs();
for (const families of [[], [fan]]) {
  const { bound } = await rootBound(instance, { backend, families });
  console.log(`at least ${bound.toFixed(1)} edits`);
}

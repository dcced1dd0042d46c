// A branching rule names two vertices: one branch keeps them together, and the other apart.
import { type BranchingRule, branchAndPrice } from "@bicluster/column-generation";
import { randomInstance } from "@bicluster/core";
import { loadHighs } from "@bicluster/lp-highs";

let decisions = 0;
/** The first and the last vertex of the bicluster that the relaxation is least sure of. */
const leastSure: BranchingRule = ({ columns }) => {
  decisions++;
  const [{ vertices }] = columns.toSorted((a, b) => (a.value - 0.5) ** 2 - (b.value - 0.5) ** 2);
  return [vertices[0], vertices[vertices.length - 1]];
};

const instance = randomInstance({ rows: 11, columns: 29, density: 0.5 });
const backend = await loadHighs();
const { cost, lowerBound } = await branchAndPrice(instance, { backend, branching: leastSure });
console.log(`${cost} edits, at least ${lowerBound}, after ${decisions} decisions`);

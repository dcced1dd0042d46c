// A pricer proposes columns. This one tries each row with the columns that it is worth having.
import { branchAndPrice, exactPricer, type Pricer } from "@bicluster/column-generation";
import { pairWeight, randomInstance, sides } from "@bicluster/core";
import { loadHighs } from "@bicluster/lp-highs";

let rounds = 0;
const stars: Pricer = ({ instance, duals, meter }) => {
  rounds++;
  const [rows, columns] = sides(instance);
  const found: number[][] = [];
  for (let row = rows.first; row < rows.end; row++) {
    const star = [row];
    for (let column = columns.first; column < columns.end; column++) {
      if (pairWeight(instance, row, column) > duals[column]) star.push(column);
    }
    found.push(star);
    meter.spend(20 * columns.count);
  }
  // With no `surplus`, this claims no proof: the next pricer is asked when these are of no use.
  return { columns: found };
};

const instance = randomInstance({ rows: 10, columns: 16, density: 0.5 });
const backend = await loadHighs();
const solution = await branchAndPrice(instance, { backend, pricers: [stars, exactPricer] });
console.log(`${solution.cost} edits, at least ${solution.lowerBound}, in ${rounds} rounds`);

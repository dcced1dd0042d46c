// Prints the memory in use after each batch of proofs. Needs --expose-gc.
import { createRandom, randomInstance } from "@bicluster/core";
import { solve } from "@bicluster/solver";
import { loadBackend } from "../backends.js";
import { checkAnswer, ensure } from "../check.js";

const [name, batches, batchSize] = process.argv.slice(2);
const backend = await loadBackend(name);
const random = createRandom();
const samples: NodeJS.MemoryUsage[] = [];
while (samples.length < Number(batches)) {
  for (let solved = 0; solved < Number(batchSize); solved++) {
    const instance = randomInstance({ rows: 10, columns: 16, density: 0.5, random });
    const result = await solve(instance, { method: "branch-and-price", backend });
    checkAnswer(instance, result);
    ensure(result.status === "optimal", "a 10 × 16 instance was not proven");
  }
  globalThis.gc?.();
  samples.push(process.memoryUsage());
}
console.log(JSON.stringify(samples));

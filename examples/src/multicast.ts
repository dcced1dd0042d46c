// Homes ask for channels, and the network carries only a few multicast sessions. A session sends
// all of its channels to all of its homes. What it sends unasked is waste, and a request that it
// leaves out needs a stream of its own. How much does each further session save?
import { readFile } from "node:fs/promises";
import { readDataset } from "@bicluster/io";
import { run } from "@bicluster/runner";

const { dataset } = await readDataset(
  await readFile(new URL("../data/multicast.csv", import.meta.url)),
);

for (const sessions of [1, 2, 3, 4]) {
  const rules = { maxBiclusters: sessions, assignAll: true };
  const { added, removed, status } = await run(dataset, { rules });
  console.log(`at most ${sessions}: ${added} sent unasked, ${removed} left out, ${status}`);
}

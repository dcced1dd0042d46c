// The smallest install: no LP solver, no file parser, nothing from Node.
import { findBiclusters } from "@bicluster/heuristics";

const likes = { Ann: ["tea", "jam"], Bo: ["tea", "jam", "glue"], Cy: ["nails", "glue"] };
const pairs = Object.entries(likes).flatMap(([who, all]) => all.map((one) => [who, one] as const));
const { biclusters } = findBiclusters(pairs);
for (const { rows, columns } of biclusters) console.log(`${rows}: ${columns}`);

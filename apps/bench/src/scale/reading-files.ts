// Made-up files for the reading benchmarks, at any share of their full size.
import { closeSync, openSync, writeSync } from "node:fs";
import { createRandom } from "@bicluster/core";
import { upTo } from "../report/numbers.js";

interface GeneratedCsv {
  readonly title: string;
  readonly kind: "pairs" | "matrix";
  lines(share: number): Iterable<string>;
}

const [PAIRS, CUSTOMERS, PRODUCTS] = [5_000_000, 200_000, 20_000];
const [GENES, SAMPLES] = [30_000, 1000];
/** Formatting a number takes longer than reading it, so cells are drawn from a pool. */
const POOL = 65_536;
const CHARACTERS_A_WRITE = 1_000_000;

export const generatedCsvs: readonly GeneratedCsv[] = [
  {
    title: "5,000,000 labelled pairs",
    kind: "pairs",
    *lines(share) {
      const random = createRandom();
      yield "customer,product";
      for (let pair = 0; pair < share * PAIRS; pair++) {
        yield `customer${random.below(share * CUSTOMERS)},product${random.below(share * PRODUCTS)}`;
      }
    },
  },
  {
    title: "30,000 × 1,000 measurements",
    kind: "matrix",
    *lines(share) {
      const random = createRandom();
      const pool = upTo(POOL).map(() => (2 + 6 * (random.float() + random.float())).toFixed(3));
      const samples = upTo(SAMPLES);
      yield ["gene", ...samples.map((sample) => `s${sample}`)].join();
      for (let gene = 0; gene < share * GENES; gene++) {
        yield `g${gene},${samples.map(() => pool[random.below(POOL)])}`;
      }
    },
  },
];

export function writeLines(path: string, lines: Iterable<string>): void {
  const file = openSync(path, "w");
  let text = "";
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < CHARACTERS_A_WRITE) continue;
    writeSync(file, text);
    text = "";
  }
  writeSync(file, text);
  closeSync(file);
}

import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root: string = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@bicluster\/([^/]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@bicluster\/([^/]+)\/([^/]+)$/, replacement: `${root}packages/$1/src/$2.ts` },
      { find: /^#test\/(.+)$/, replacement: `${root}test-support/$1.ts` },
    ],
  },
  test: {
    include: ["{packages,apps,examples,scripts}/**/*.test.ts"],
    setupFiles: ["test-support/setup.ts"],
    maxWorkers: "100%",
    // A fresh process for each file would load every package, and compile HiGHS, once more.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

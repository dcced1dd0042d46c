// A thread starts twice as fast from one file as from some hundred modules.
import { build } from "esbuild";

await build({
  entryPoints: ["src/solve-worker.ts", "src/task-worker.ts"],
  outdir: "dist",
  tsconfig: "../../tsconfig.json",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["@bicluster/lp-highs", "@bicluster/lp-glpk"],
  logLevel: "warning",
});

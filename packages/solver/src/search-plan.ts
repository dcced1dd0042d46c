import { LEAST_SEARCH_WORK, parallelSearch, searchWork } from "@bicluster/heuristics";
import type { PartPlan } from "./by-parts.js";

const MOST_WORK = 3e9;

/** The method `search`: no proof is tried beyond the trivial parts. */
export const searchPlan: PartPlan = {
  name: "search-part",
  defaultWork(parts) {
    const works = parts.map(searchWork);
    const total = works.reduce((sum, work) => sum + work, LEAST_SEARCH_WORK);
    return Math.min(
      total,
      works.reduce((most, work) => Math.max(most, work), MOST_WORK),
    );
  },
  run: parallelSearch,
};

export { constructive } from "./constructive.js";
export {
  type FindOptions,
  type FoundBiclusters,
  findBiclusters,
  type LabelledPair,
} from "./find-biclusters.js";
export { type GraspOptions, grasp } from "./grasp.js";
export { gvns } from "./gvns.js";
export { type IlsOptions, ils } from "./ils.js";
export { breakBicluster } from "./moves/break-bicluster.js";
export { joinBiclusters } from "./moves/join-biclusters.js";
export type { Move, Neighbourhood, Step } from "./moves/move.js";
export { moveVertex } from "./moves/move-vertex.js";
export { type ShakingOptions, thesisMoves } from "./options.js";
export { mendStart } from "./rules/mend-start.js";
export { firstGuess } from "./search/first-guess.js";
export { parallelSearch, searchTask } from "./search/parallel-search.js";
export { LEAST_SEARCH_WORK, type SearchOptions, search, searchWork } from "./search/search.js";
export { type VndOptions, vnd } from "./vnd.js";

export { mergeTwins } from "./merge-twins.js";
export type { Reduction } from "./reduction.js";
export { removeBicliques } from "./remove-bicliques.js";
export { simplify } from "./simplify.js";
export { componentMembers, type Split, splitComponents } from "./split-components.js";
export { trimTwins } from "./trim-twins.js";

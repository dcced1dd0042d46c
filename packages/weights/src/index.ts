export { checkOptions, type OptionCheck, oneOf, weighingOf } from "./options.js";
export { type Weighed, weigh, weighAndDescribe } from "./weigh.js";
export { counted, grouped, quoted } from "./wording.js";

export { type Analysis, analyse } from "./analyse.js";
export { type AnalyseOptions, orderNames, type Plan } from "./options.js";

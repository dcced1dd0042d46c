export { type Analysis, analyse } from "./analyse.js";
export { isQuick } from "./is-quick.js";
export { type AnalyseOptions, orderNames, type Plan } from "./options.js";
export { withPreset } from "./with-preset.js";

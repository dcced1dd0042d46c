export { checkOptions, type OptionCheck, oneOf, weighingOf } from "./options.js";
export { type DataKind, kindOf } from "./presets/kind.js";
export { type Preset, type PresetName, presetFor, presetNames } from "./presets/preset.js";
export type { PresetOptions } from "./presets/recipes.js";
export type { Rows } from "./rows.js";
export { weighedRows } from "./steps/apply-steps.js";
export { type Weighed, weigh, weighAndDescribe } from "./weigh.js";
export { counted, grouped, quoted } from "./wording.js";

import type { Table } from "@bicluster/core";
import { checkOptions, oneOf } from "../options.js";
import { kindFrom } from "./kind.js";
import { profileOf } from "./profile.js";
import { cells, expression, network, type Recipe } from "./recipes.js";

export const presetNames = ["expression", "network", "cells", "auto"] as const;

export type PresetName = (typeof presetNames)[number];

/** What a preset stands for on one table. */
export interface Preset extends Recipe {
  /** Absent where `auto` chose none. */
  readonly name?: Exclude<PresetName, "auto">;
  /** Why `auto` chose so. It completes "… because". */
  readonly reason?: string;
}

const RECIPES = { expression, network, cells } as const;
const SUITED = { measurements: "expression", network: "network", other: undefined } as const;

export function presetFor(table: Table, preset: PresetName = "auto"): Preset {
  checkOptions({ preset }, { preset: oneOf(...presetNames) });
  const profile = profileOf(table);
  const { kind, reason } = kindFrom(profile);
  const name = preset === "auto" ? SUITED[kind] : preset;
  const recipe: Recipe = name ? RECIPES[name](profile) : { options: {} };
  return {
    ...recipe,
    options: { ...recipe.options, order: "size" },
    ...(name && { name }),
    ...(preset === "auto" && { reason }),
  };
}

import { atResolution } from "@bicluster/core";
import type { Optimise } from "./objective.js";

export const minimiseEdits: Optimise = async (instance, method, options) =>
  method(atResolution(instance, options.resolution), options);

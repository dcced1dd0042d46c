import { InputError } from "@bicluster/core";
import { shown } from "@bicluster/core/internal";
import type { Backend } from "./model.js";

/** @internal */
export function checkBackend(backend: Backend): void {
  if (typeof backend?.createModel === "function") return;
  throw new InputError(
    `backend is ${shown(backend)}. Give a loaded LP back end, such as \`await loadHighs()\` from @bicluster/lp-highs.`,
  );
}

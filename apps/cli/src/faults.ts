import type { InputError } from "@bicluster/core";

export const exitStatus = { failed: 1, badInput: 2 } as const;

/** By name, since a back end installed beside the command has its own copy of the class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

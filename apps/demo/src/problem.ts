import { InputError } from "@bicluster/core";

export function problemOf(error: unknown): string {
  return error instanceof InputError ? error.message : `Internal fault: ${error}`;
}

import { InputError } from "@bicluster/core";

import { quoted } from "@bicluster/weights";

export { counted, grouped, quoted } from "@bicluster/weights";

const MOST_LISTED = 6;

export function faultAt(line: number, message: string): InputError {
  return new InputError(`Line ${line}: ${message}`);
}

/** Puts the file's name before the message of an `InputError`. */
export function naming(name: string | undefined, error: unknown): unknown {
  const isNamed = error instanceof InputError && name !== undefined;
  return isNamed ? new InputError(`${name}: ${error.message}`) : error;
}

export function truncated(evidence: string): InputError {
  return new InputError(`The file is cut short: ${evidence}. Download or export it again.`);
}

/** The first few of some names, in quotes. */
export function listed(names: readonly string[]): string {
  const shown = names.slice(0, MOST_LISTED).map(quoted).join(", ");
  return names.length > MOST_LISTED ? `${shown} and ${names.length - MOST_LISTED} more` : shown;
}

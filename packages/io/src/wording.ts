import { InputError } from "@bicluster/core";

export { counted, grouped, quoted } from "@bicluster/weights";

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

/** What a reader has to tell: how it took the file, and what the user should check. */
export interface Remarks {
  readonly notes: string[];
  readonly warnings: string[];
}

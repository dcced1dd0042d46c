/** What a reader has to tell: how it took the file, and what the user should check. */
export interface Remarks {
  readonly notes: string[];
  readonly warnings: string[];
  readonly choices: Choices;
}

/** What else a user could choose for this file, and what was chosen. Columns count from 1. */
export interface Choices {
  /** A workbook's worksheets. */
  sheets?: string[];
  sheet?: string;
  /** The columns of a table that is, or could be, a list of pairs. */
  fields?: string[];
  rowsFrom?: number;
  columnsFrom?: number;
  valuesFrom?: number;
  /** Whether a pair is listed more than once, so that `repeats` matters. */
  hasRepeats?: boolean;
}

export function noRemarks(): Remarks {
  return { notes: [], warnings: [], choices: {} };
}

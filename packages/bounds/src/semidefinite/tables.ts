/** What a certificate shares with its inequalities. All tables have `width` entries a row. */
export interface Tables {
  readonly rows: number;
  readonly columns: number;
  readonly width: number;
  /** How far each two rows share a block. The certificate keeps it up to date. */
  readonly x: Float64Array;
}

export type Shape = readonly [rows: number, columns: number];

const shapes = (list: string): Shape[] =>
  list.split(" ").map((shape) => shape.split("x").map(Number) as [number, number]);

// The groups of thesis 6.1.1.
const bc1 = shapes("5x7 6x8 6x12 7x11 6x20");
const bc2 = shapes("10x16 20x23 16x30 20x35 24x40");
const bc3 = shapes("28x46 30x41 30x50 35x45 40x40");
const bc4 = shapes("37x54 30x90 40x70 50x50 40x100");
const bc5 = shapes("74x108 60x180 80x140 100x100 80x200");
const bc6 = shapes("148x216 120x360 160x280 200x200 160x400");

/** How large the experiments are. Limits are CPU seconds for one run. */
export interface Profile {
  readonly seeds: number;
  readonly exactSeconds: number;
  readonly separationSeconds: number;
  readonly baselineSeconds: number;
  readonly density: readonly Shape[];
  /** How many instances of each shape and density. */
  readonly densitySamples: number;
  readonly reductions: readonly Shape[];
  readonly models: readonly Shape[];
  readonly separation: readonly (readonly [Shape, levels: number])[];
  readonly cutLevels: readonly Shape[];
  readonly levels: readonly number[];
  readonly weave: readonly Shape[];
  readonly exactMethods: readonly Shape[];
  readonly graspToOptimum: readonly Shape[];
  /** Generated at p = 0.5, 0.6 and 0.7. */
  readonly dense: readonly Shape[];
  /** Generated at p = 0.2 and 0.3. */
  readonly sparse: readonly Shape[];
  readonly planted: readonly Shape[];
  readonly geoSeeds: number;
}

const full: Profile = {
  seeds: 20,
  exactSeconds: 6 * 3600,
  separationSeconds: 48 * 3600,
  baselineSeconds: 6 * 3600,
  density: shapes("7x11 6x20 10x16"),
  densitySamples: 200,
  reductions: [...bc1, ...shapes("10x16")],
  models: [...bc1, ...shapes("10x16 16x30")],
  separation: [
    ...bc1.map((shape) => [shape, shape[0]] as const),
    ...shapes("10x16 12x17 12x20 16x20").map((shape) => [shape, 3] as const),
  ],
  cutLevels: [...bc1, ...shapes("10x16 12x17 12x20")],
  levels: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
  weave: shapes("10x16 12x20"),
  exactMethods: [...bc1, ...bc2],
  graspToOptimum: [...bc1, ...shapes("10x16")],
  dense: [...bc1, ...bc2, ...bc3, ...bc4],
  sparse: [...bc5, ...bc6],
  planted: bc4,
  geoSeeds: 20,
};

const quick: Profile = {
  seeds: 3,
  exactSeconds: 5,
  separationSeconds: 15,
  baselineSeconds: 2,
  density: full.density,
  densitySamples: 20,
  reductions: shapes("5x7 6x8 6x12 7x11"),
  models: shapes("6x8 6x12 7x11 6x20"),
  separation: [
    [[4, 6], 4],
    [[5, 7], 3],
  ],
  cutLevels: shapes("6x20 10x16"),
  levels: [2, 3, 4, 5, 7],
  weave: full.weave,
  exactMethods: shapes("6x12 10x16 16x30"),
  graspToOptimum: full.graspToOptimum,
  dense: shapes("7x11 10x16 24x40 40x100"),
  sparse: shapes("74x108 80x200 148x216"),
  planted: shapes("37x54 40x100"),
  geoSeeds: 1,
};

export const profiles: Readonly<Record<"quick" | "full", Profile>> = { quick, full };

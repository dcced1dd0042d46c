import { type Instance, type Meter, type Rules, vertexCount } from "@bicluster/core";
import type { Backend, Model } from "@bicluster/lp";
import type { Column } from "../column.js";
import { biclusterRange, requiredVertices } from "../rules/tree-rules.js";
import { type Magnitudes, magnitudesOf } from "./magnitudes.js";
import { refine } from "./refine.js";
import { gainOf, type MasterSolution, type Program, readSolution } from "./solution.js";

/** A typical weight counts this much in the LP, far above the solvers' absolute tolerances. */
const WEIGHT_IN_LP = 16;
const FINE_GROWTH = 8;
/** In multiples of the highest cost. A shortfall that outlasts this fine is left to branching. */
const HIGHEST_FINE = 1000;
/** A trimmed master keeps this many more columns than it has rows. */
const SPARE_COLUMNS = 50;

/**
 * The restricted master as set packing: maximise the columns' profit, with each vertex in at most
 * one. It has the bound of the thesis' partitioning model (4.1). A vertex that may not stand alone
 * pays a fine for doing so, so that no rule and no branch makes the master infeasible.
 */
export class LpMaster {
  columns: Column[] = [];
  /** Whether each solve is repeated on its own errors, for costs too close for the LP solver. */
  precise: boolean = false;
  readonly #keys: Set<string> = new Set();
  readonly #backend: Backend;
  readonly #magnitudes: Magnitudes;
  readonly #scale: number;
  #program: Program;
  #model: Model;
  #trimmedAt: number = -Infinity;

  constructor(instance: Instance, backend: Backend, rules: Rules | undefined) {
    this.#backend = backend;
    this.#magnitudes = magnitudesOf(instance);
    this.#scale = 2 ** Math.round(Math.log2(WEIGHT_IN_LP / this.#magnitudes.typical));
    const vertices = vertexCount(instance);
    const count = biclusterRange(instance, rules);
    this.#program = {
      vertices,
      required: [...requiredVertices(instance, rules), ...(count?.least ? [vertices] : [])],
      fine: this.#magnitudes.vertex,
      count,
    };
    this.#model = this.#createModel();
  }

  has(column: Column): boolean {
    return this.#keys.has(column.key);
  }

  add(columns: readonly Column[]): void {
    const fresh = columns.filter((column) => !this.has(column) && this.#keys.add(column.key));
    this.columns = this.columns.concat(fresh);
    this.#load(this.#model, fresh);
  }

  /** Columns that stay keep their place in the basis. */
  replace(columns: readonly Column[]): void {
    const wanted = new Set(columns.map(({ key }) => key));
    this.#keep(({ key }) => wanted.has(key));
    this.add(columns);
    this.#trimmedAt = -Infinity;
    this.precise = false;
  }

  /** Drops the least promising columns of a crowded master, never one that might be in the basis. */
  trim(solution: MasterSolution): void {
    const { profit } = solution;
    const kept = this.#program.vertices + SPARE_COLUMNS;
    // Trimming only after real progress rules out cycling.
    if (this.columns.length <= 1.5 * kept || profit - 1e-6 * Math.abs(profit) <= this.#trimmedAt)
      return;
    this.#trimmedAt = profit;
    const gains = Float64Array.from(this.columns, (column) => gainOf(column, solution)).sort();
    const least = Math.min(gains[gains.length - kept], -1e-5 / this.#scale);
    this.#keep((column) => gainOf(column, solution) >= least);
  }

  /** Makes standing alone dearer for those who may not. Returns whether it could. */
  raiseFine(): boolean {
    const { fine } = this.#program;
    if (fine > HIGHEST_FINE * this.#magnitudes.total) return false;
    this.#program = { ...this.#program, fine: FINE_GROWTH * fine };
    this.#model.dispose();
    this.#model = this.#createModel();
    this.#trimmedAt = -Infinity;
    return true;
  }

  /** Gives nothing if the solve was stopped or failed. */
  async solve(meter: Meter): Promise<MasterSolution | undefined> {
    const result = await this.#model.solve(meter);
    if (result.status !== "optimal") return undefined;
    const solution = readSolution(this.#program, this.columns, result, this.#scale);
    if (!this.precise) return solution;
    const rough = { program: this.#program, columns: this.columns, solution, scale: this.#scale };
    return (await refine(rough, this.#backend, meter)) ?? solution;
  }

  dispose(): void {
    this.#model.dispose();
  }

  /** The fines' variables come first, and the limit's row last. */
  #createModel(): Model {
    const { vertices, required, fine, count } = this.#program;
    const rows: { lower?: number; upper: number }[] = Array(vertices).fill({ upper: 1 });
    for (const v of required) rows[v] = { lower: 1, upper: 1 };
    if (count) rows[vertices] = { lower: count.least || -Infinity, upper: count.most };
    const model = this.#backend.createModel();
    model.addRows(rows);
    model.addColumns(required.map((v) => ({ cost: fine * this.#scale, indices: [v] })));
    this.#load(model, this.columns);
    return model;
  }

  #load(model: Model, columns: readonly Column[]): void {
    const { vertices: limitRow, count } = this.#program;
    model.addColumns(
      columns.map(({ profit, vertices }) => ({
        cost: -profit * this.#scale,
        indices: count ? [...vertices, limitRow] : vertices,
      })),
    );
  }

  #keep(wanted: (column: Column) => boolean): void {
    const dropped: number[] = [];
    this.columns = this.columns.filter((column, at) => {
      if (wanted(column)) return true;
      dropped.push(this.#program.required.length + at);
      this.#keys.delete(column.key);
      return false;
    });
    if (dropped.length > 0) this.#model.removeColumns(dropped);
  }
}

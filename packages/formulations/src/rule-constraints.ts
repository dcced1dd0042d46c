// Rules as constraints on x, which is 1 where a pair lies inside a bicluster. Every model has x as
// a variable or a sum of variables, so one set of constraints serves them all.
import { ALONE, type Instance, narrowAndWide, type Rules, sides } from "@bicluster/core";
import { limitsOf } from "@bicluster/core/internal";
import type { Row } from "@bicluster/lp";
import type { ModelSize, Program } from "./formulation.js";

/** A multiple of the x of two vertices. */
type Term = readonly [coefficient: number, u: number, v: number];

/** At most this much is added to a model. */
export function ruleSize(instance: Instance, rules: Rules | undefined): ModelSize {
  if (!rules) return { variables: 0, constraints: 0 };
  const { rows, columns } = instance;
  const named = [...(rules.together ?? []), ...(rules.apart ?? [])];
  const listed = named.reduce(
    (sum, { length }) => sum + length * length + (length + 1) * (rows + columns),
    0,
  );
  return {
    variables: Math.min(rows, columns),
    constraints: 3 * rows * columns + 2 * (rows + columns) + listed + 1,
  };
}

/** The program with only those solutions that keep the rules. */
export function underRules(
  program: Program,
  instance: Instance,
  rules: Rules | undefined,
): Program {
  if (!rules) return program;
  const writer = new RuleWriter(program, instance);
  const [narrow] = narrowAndWide(instance);
  const count = rules.maxBiclusters === undefined ? 0 : narrow.count;
  const leaders = Array.from({ length: count }, (_, at) => narrow.first + at);
  return {
    variables: [...program.variables, ...leaders.map((_, at) => ({ name: `first_${at + 1}` }))],
    *constraints(): Iterable<Row> {
      yield* program.constraints();
      yield* writer.sizes(rules);
      for (const members of rules.together ?? []) yield* writer.together(members);
      for (const members of rules.apart ?? []) yield* writer.apart(members);
      if (rules.maxBiclusters !== undefined) yield* writer.count(leaders, rules.maxBiclusters);
    },
    encode(partition) {
      const leads = (v: number): boolean =>
        partition[v] !== ALONE && partition.indexOf(partition[v], narrow.first) === v;
      return Float64Array.from([
        ...program.encode(partition),
        ...leaders.map((v) => Number(leads(v))),
      ]);
    },
    decode: program.decode,
  };
}

class RuleWriter {
  readonly #instance: Instance;
  readonly #variablesOf: number[][];
  readonly #firstLeader: number;

  constructor({ variables }: Program, instance: Instance) {
    this.#instance = instance;
    this.#firstLeader = variables.length;
    this.#variablesOf = Array.from({ length: instance.rows * instance.columns }, () => []);
    variables.forEach(({ pair }, index) => {
      if (pair !== undefined) this.#variablesOf[pair].push(index);
    });
  }

  /** A vertex has as many partners as its bicluster has members on the other side. */
  *sizes(rules: Rules): Iterable<Row> {
    const { least, most } = limitsOf(rules);
    for (const [side, { first, end }] of sides(this.#instance).entries()) {
      for (let v = first; v < end; v++) {
        if (rules.assignAll) yield this.#row(this.#partners(v, -1), -1);
        if (most[1 - side] < Infinity) yield this.#row(this.#partners(v, 1), most[1 - side]);
        for (const other of least[1 - side] > 1 ? this.#opposite(v) : []) {
          yield this.#row([[least[1 - side], v, other], ...this.#partners(v, -1)], 0);
        }
      }
    }
  }

  *together([first, ...others]: readonly number[]): Iterable<Row> {
    if (first === undefined) return;
    yield this.#row(this.#partners(first, -1), -1);
    for (const v of others) {
      if (!this.#sameSide(first, v)) yield this.#row([[-1, first, v]], -1);
      else if (v !== first) {
        for (const other of this.#opposite(v))
          yield this.#row(
            [
              [1, first, other],
              [-1, v, other],
            ],
            0,
          );
      }
    }
  }

  *apart(members: readonly number[]): Iterable<Row> {
    const rows = members.filter((v) => v < this.#instance.rows);
    const columns = members.filter((v) => v >= this.#instance.rows);
    for (const row of rows) for (const column of columns) yield this.#row([[1, row, column]], 0);
    for (const side of [rows, columns].filter(({ length }) => length > 1)) {
      for (const other of this.#opposite(side[0]))
        yield this.#row(
          side.map((v) => [1, v, other]),
          1,
        );
    }
  }

  /** A bicluster is counted at its first narrow member. */
  *count(leaders: readonly number[], most: number): Iterable<Row> {
    for (const [at, v] of leaders.entries()) {
      for (const other of this.#opposite(v)) {
        const earlier = leaders.slice(0, at).map((u): Term => [-1, u, other]);
        yield this.#row([[1, v, other], ...earlier], 0, new Map([[this.#firstLeader + at, -1]]));
      }
    }
    yield { indices: leaders.map((_, at) => this.#firstLeader + at), upper: most };
  }

  #sameSide(u: number, v: number): boolean {
    return u < this.#instance.rows === v < this.#instance.rows;
  }

  #opposite(v: number): number[] {
    const { first, count } = sides(this.#instance)[v < this.#instance.rows ? 1 : 0];
    return Array.from({ length: count }, (_, at) => first + at);
  }

  #partners(v: number, coefficient: number): Term[] {
    return this.#opposite(v).map((other) => [coefficient, v, other]);
  }

  #row(terms: readonly Term[], upper: number, entries: Map<number, number> = new Map()): Row {
    const { rows, columns } = this.#instance;
    for (const [coefficient, u, v] of terms) {
      for (const index of this.#variablesOf[Math.min(u, v) * columns + Math.max(u, v) - rows]) {
        entries.set(index, (entries.get(index) ?? 0) + coefficient);
      }
    }
    return { indices: [...entries.keys()], coefficients: [...entries.values()], upper };
  }
}

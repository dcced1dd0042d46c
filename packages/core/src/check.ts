import { InputError, shown } from "./input-error.js";
import { type Instance, vertexCount } from "./instance.js";
import type { Partition } from "./partition.js";
import { checkRules } from "./rules/check-rules.js";
import { rulesInForce } from "./rules/rules.js";
import type { RunOptions } from "./run.js";
import { WORTH_KEEPING } from "./totals.js";

const sound: WeakSet<Instance> = new WeakSet();
const REMEDY = "Build it with fromMatrix, fromWeights, fromEdges or buildInstance.";

/** For code that has just built an instance, so that no entry spends a pass on checking it. */
export function vouchFor(instance: Instance): Instance {
  if (instance.weight.length >= WORTH_KEEPING) sound.add(instance);
  return instance;
}

/** Throws an `InputError` unless this is an instance. A large one is read only once. */
export function checkInstance(instance: Instance): void {
  if (sound.has(instance)) return;
  const fault = faultOfShape(instance) ?? faultOfLists(instance);
  if (fault) throw new InputError(`This is no instance: ${fault}. ${REMEDY}`);
  vouchFor(instance);
}

function faultOfShape(instance: Instance): string | undefined {
  if (typeof instance !== "object" || instance === null || Array.isArray(instance)) {
    return `it is ${shown(instance)}`;
  }
  if ("instance" in instance) return "it is a data set, whose `instance` is wanted here";
  const { rows, columns, start, neighbour, weight, size, absentCost } = instance;
  if (rows >>> 0 !== rows || columns >>> 0 !== columns) {
    return `it has ${shown(rows)} rows and ${shown(columns)} columns`;
  }
  if (![start, neighbour, weight, size].every(ArrayBuffer.isView)) {
    return "start, neighbour, weight and size must be typed arrays";
  }
  const count = rows + columns;
  const pairs = 2 * start[rows];
  if (start.length !== count + 1 || size.length !== count) {
    return `start and size do not fit ${count} vertices`;
  }
  if (
    start[0] !== 0 ||
    start[count] !== pairs ||
    neighbour.length < pairs ||
    weight.length < pairs
  ) {
    return "neighbour and weight must list each pair from both ends";
  }
  return absentCost >= 0 && absentCost < Infinity
    ? undefined
    : `absentCost is ${shown(absentCost)}`;
}

function faultOfLists(instance: Instance): string | undefined {
  const { rows, start, neighbour, weight, size } = instance;
  const count = vertexCount(instance);
  let checksum = 0;
  for (let v = 0; v < count; v++) {
    if (!(size[v] >= 0 && size[v] < Infinity)) return `vertex ${v} has size ${size[v]}`;
    if (start[v + 1] < start[v]) return `start falls at vertex ${v}`;
    const isRow = v < rows;
    const end = isRow ? count : rows;
    let previous = isRow ? rows - 1 : -1;
    for (let at = start[v]; at < start[v + 1]; at++) {
      const other = neighbour[at];
      if (!(other > previous && other < end)) {
        return `vertex ${v} must list vertices of the other side, ascending`;
      }
      if (!Number.isFinite(weight[at])) return `a pair of vertex ${v} weighs ${weight[at]}`;
      checksum ^= Math.imul(Math.imul(v + 1, other + 1), weight[at] > 0 ? 3 : 1);
      previous = other;
    }
  }
  return checksum === 0 ? undefined : "the two ends of a pair disagree";
}

/** Throws an `InputError` unless `partition` gives each vertex a block. `what` names it there. */
export function checkPartition(
  instance: Instance,
  partition: Partition,
  what: string = "The partition",
): void {
  const count = vertexCount(instance);
  const remedy = (): string =>
    `Give an Int32Array with a block from −1 to ${count - 1} for each of the ${instance.rows} rows and then each of the ${instance.columns} columns.`;
  if (!Array.isArray(partition) && !ArrayBuffer.isView(partition)) {
    throw new InputError(`${what} is ${shown(partition)}. ${remedy()}`);
  }
  if (partition.length !== count) {
    throw new InputError(
      `${what} has ${partition.length} entries for ${count} vertices. ${remedy()}`,
    );
  }
  for (let v = 0; v < count; v++) {
    const block = partition[v];
    if (block >= -1 && block < count && (block | 0) === block) continue;
    throw new InputError(`${what} puts vertex ${v} in block ${shown(block)}. ${remedy()}`);
  }
}

/** Checks an instance with the options that methods have in common. */
export function checkRun(instance: Instance, options: RunOptions & { start?: Partition }): void {
  checkInstance(instance);
  if (typeof options !== "object" || options === null) {
    throw new InputError(`The options are ${shown(options)}. Give an object, or nothing.`);
  }
  const { random, stop, onProgress, start, rules } = options;
  if (random !== undefined && typeof random?.uint32 !== "function") {
    throw new InputError(`random is ${shown(random)}. Give createRandom(seed).`);
  }
  if (stop !== undefined && typeof stop !== "function") {
    throw new InputError(`stop is ${shown(stop)}. Give a criterion, such as timeLimit(seconds).`);
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw new InputError(`onProgress is ${shown(onProgress)}. Give a function.`);
  }
  if (start !== undefined) checkPartition(instance, start, "start");
  if (rules !== undefined) checkRules(instance, rules);
}

/** For a method that cannot keep rules, so that it never ignores one. */
export function refuseRules(method: string, options: RunOptions): void {
  if (!rulesInForce(options?.rules)) return;
  throw new InputError(`${method} cannot keep rules. Use search, or branch-and-price for a proof.`);
}

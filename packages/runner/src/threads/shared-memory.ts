import type { Instance } from "@bicluster/core";

type Numbers = Int32Array | Float64Array;
type Copies = WeakMap<object, unknown>;

/** Below this, a copy for each job costs less than shared memory does. */
const LARGE_BYTES = 32_768;

/** An instance never changes, so its shared copy serves for as long as it lives. */
const instanceCopies: Copies = new WeakMap();

export function sharedArray<Kind extends Numbers>(
  kind: { new (buffer: SharedArrayBuffer): Kind; readonly BYTES_PER_ELEMENT: number },
  length: number,
): Kind {
  return new kind(new SharedArrayBuffer(length * kind.BYTES_PER_ELEMENT));
}

/**
 * Returns a function that puts the large typed arrays of a job's input into shared memory, each
 * once. Use one for each round of jobs: between rounds, the caller may change its arrays.
 */
export function inputSharer(): (input: unknown) => unknown {
  const copies: Copies = new WeakMap();
  return (input) => share(input, copies);
}

export function sharedInstance(instance: Instance): Instance {
  return share(instance, new WeakMap()) as Instance;
}

/**
 * Saves the copy that `run` would make of a large instance. The original is unusable afterwards.
 * @internal
 */
export function moveToSharedMemory(instance: Instance): Instance {
  const shared = sharedInstance(instance);
  const large = (["neighbour", "weight"] as const).filter(
    (name) => shared[name] !== instance[name] && isWholeBuffer(instance[name]),
  );
  if (large.length === 0) return shared;
  const { port1, port2 } = new MessageChannel();
  // An idle thread collects no garbage, but a closed channel frees at once what was sent into it.
  port1.postMessage(
    null,
    large.map((name) => instance[name].buffer as ArrayBuffer),
  );
  port2.close();
  return shared;
}

function isWholeBuffer(array: Numbers): boolean {
  return array.byteLength === array.buffer.byteLength;
}

function share(value: unknown, copies: Copies): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (!copies.has(value)) copies.set(value, copyOf(value, copies));
  return copies.get(value);
}

function copyOf(value: object, copies: Copies): unknown {
  if (ArrayBuffer.isView(value))
    return value instanceof DataView ? value : copyNumbers(value as Numbers);
  if (Array.isArray(value)) return value.map((item) => share(item, copies));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  const store = "neighbour" in value && "absentCost" in value ? instanceCopies : copies;
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [name, share(field, store)]),
  );
}

function copyNumbers(array: Numbers): Numbers {
  if (array.buffer instanceof SharedArrayBuffer) return array;
  // Cloning a view would copy the whole buffer behind it.
  if (array.byteLength < LARGE_BYTES) return isWholeBuffer(array) ? array : array.slice();
  const copy = sharedArray(array.constructor as Float64ArrayConstructor, array.length);
  copy.set(array);
  return copy;
}

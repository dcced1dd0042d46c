import { kernelPool } from "./kernel-pool.js";

type ArrayKind =
  Int8ArrayConstructor | Int16ArrayConstructor | Int32ArrayConstructor | Float64ArrayConstructor;

type Layout = Readonly<Record<string, readonly [ArrayKind, number]>>;

type Arrays<Wanted extends Layout> = {
  readonly [Name in keyof Wanted]: Wanted[Name][0]["prototype"];
};

/** Zeroed arrays, and the SIMD kernel that can reach them through their `byteOffset`. */
export interface Workspace<Kernel, Held> {
  readonly arrays: Held;
  /** Undefined where WebAssembly SIMD is not to be had: take the plain path. */
  readonly simd: Kernel | undefined;
  /** Hands the memory back. The arrays must not be used afterwards. */
  release(): void;
}

export type Allocate<Kernel> = <Wanted extends Layout>(
  layout: Wanted,
) => Workspace<Kernel, Arrays<Wanted>>;

const CACHE_LINE = 64;

/** Lays named arrays out in the memory of one embedded kernel. */
export function workspaces<Kernel>(wasm: readonly number[]): Allocate<Kernel> {
  const borrow = kernelPool<Kernel>(wasm);
  return <Wanted extends Layout>(layout: Wanted) => {
    const entries = Object.entries(layout);
    const bytes = entries.reduce((sum, [, entry]) => sum + paddedBytes(entry), 0);
    const lease = borrow(bytes);
    const buffer = lease?.buffer ?? new ArrayBuffer(bytes);
    const arrays: Record<string, unknown> = {};
    let offset = 0;
    for (const [name, entry] of entries) {
      arrays[name] = new entry[0](buffer, offset, entry[1]);
      offset += paddedBytes(entry);
    }
    return { arrays: arrays as Arrays<Wanted>, simd: lease?.simd, release: () => lease?.release() };
  };
}

function paddedBytes([kind, length]: readonly [ArrayKind, number]): number {
  return roundUp(kind.BYTES_PER_ELEMENT * length, CACHE_LINE);
}

export function roundUp(count: number, multiple: number): number {
  return Math.ceil(count / multiple) * multiple;
}

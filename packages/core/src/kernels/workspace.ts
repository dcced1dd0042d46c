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

interface Loaded<Kernel> {
  readonly memory: WebAssembly.Memory;
  readonly kernel: Kernel;
}

const PAGE = 65_536;
const CACHE_LINE = 64;
/** A WebAssembly memory cannot shrink, so a larger one is left to the garbage collector. */
const LARGEST_KEPT = 16 * 2 ** 20;

/** Makes workspaces for one embedded kernel. Instances are reused, as creating one is slow. */
export function workspaces<Kernel>(wasm: readonly number[]): Allocate<Kernel> {
  const idle: Loaded<Kernel>[] = [];
  let module: WebAssembly.Module | undefined;

  function load(bytes: number): Loaded<Kernel> | undefined {
    if (typeof WebAssembly === "undefined") return undefined;
    try {
      module ??= new WebAssembly.Module(new Uint8Array(wasm));
      const loaded = idle.pop();
      if (!loaded) return instantiate<Kernel>(module, bytes);
      const missing = bytes - loaded.memory.buffer.byteLength;
      if (missing > 0) loaded.memory.grow(Math.ceil(missing / PAGE));
      new Uint8Array(loaded.memory.buffer, 0, bytes + Math.min(0, -missing)).fill(0);
      return loaded;
    } catch {
      // No SIMD, a content security policy, or a cap on address space.
      return undefined;
    }
  }

  return <Wanted extends Layout>(layout: Wanted) => {
    let bytes = 0;
    for (const name in layout) bytes += paddedBytes(layout[name]);
    let loaded = load(bytes);
    const buffer = loaded?.memory.buffer ?? new ArrayBuffer(bytes);
    const arrays: Record<string, unknown> = {};
    let offset = 0;
    for (const name in layout) {
      const entry = layout[name];
      arrays[name] = new entry[0](buffer, offset, entry[1]);
      offset += paddedBytes(entry);
    }
    return {
      arrays: arrays as Arrays<Wanted>,
      simd: loaded?.kernel,
      release(): void {
        if (loaded && buffer.byteLength <= LARGEST_KEPT) idle.push(loaded);
        loaded = undefined;
      },
    };
  };
}

function instantiate<Kernel>(module: WebAssembly.Module, bytes: number): Loaded<Kernel> {
  const memory = new WebAssembly.Memory({ initial: Math.max(1, Math.ceil(bytes / PAGE)) });
  return {
    memory,
    kernel: new WebAssembly.Instance(module, { env: { memory } }).exports as Kernel,
  };
}

function paddedBytes(entry: Layout[string]): number {
  return roundUp(entry[0].BYTES_PER_ELEMENT * entry[1], CACHE_LINE);
}

export function roundUp(count: number, multiple: number): number {
  return Math.ceil(count / multiple) * multiple;
}

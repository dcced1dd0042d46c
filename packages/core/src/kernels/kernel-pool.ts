/** A SIMD kernel with zeroed memory of its own. */
export interface Lease<Kernel> {
  readonly simd: Kernel;
  readonly buffer: ArrayBuffer;
  /** Hands the memory back. It must not be used afterwards. */
  release(): void;
}

/** Gives undefined where WebAssembly SIMD is not to be had: take the plain path. */
export type KernelPool<Kernel> = (bytes: number) => Lease<Kernel> | undefined;

interface Loaded<Kernel> {
  readonly memory: WebAssembly.Memory;
  readonly simd: Kernel;
}

const PAGE = 65_536;
/** A WebAssembly memory cannot shrink, so a larger one is left to the garbage collector. */
const LARGEST_KEPT = 16 * 2 ** 20;

/** A module that only declares the type of a function which returns a vector. */
const SIMD_PROBE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b];

/** Lends out instances of one embedded kernel. They are reused, as creating one is slow. */
export function kernelPool<Kernel>(wasm: readonly number[]): KernelPool<Kernel> {
  const idle: Loaded<Kernel>[] = [];
  let module: WebAssembly.Module | undefined;

  return (bytes) => {
    if (typeof WebAssembly === "undefined") return undefined;
    let loaded = idle.pop();
    try {
      if (loaded) {
        wipe(loaded.memory, bytes);
      } else {
        module ??= new WebAssembly.Module(new Uint8Array(wasm));
        const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
        const { exports } = new WebAssembly.Instance(module, { env: { memory } });
        loaded = { memory, simd: exports as Kernel };
      }
    } catch (error) {
      // A cap on address space is the platform's, but a module that SIMD cannot load is our fault.
      if (error instanceof RangeError || !simdCompiles()) return undefined;
      throw error;
    }
    const { buffer } = loaded.memory;
    return {
      simd: loaded.simd,
      buffer,
      release(): void {
        if (loaded && buffer.byteLength <= LARGEST_KEPT) idle.push(loaded);
        loaded = undefined;
      },
    };
  };
}

/** False without SIMD, and under a content security policy that forbids WebAssembly. */
function simdCompiles(): boolean {
  try {
    return Boolean(new WebAssembly.Module(new Uint8Array(SIMD_PROBE)));
  } catch {
    return false;
  }
}

function wipe(memory: WebAssembly.Memory, bytes: number): void {
  const had = memory.buffer.byteLength;
  if (bytes > had) memory.grow(Math.ceil((bytes - had) / PAGE));
  new Uint8Array(memory.buffer, 0, Math.min(bytes, had)).fill(0);
}

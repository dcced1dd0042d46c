import { InputError } from "@bicluster/core";
import type { Backend } from "@bicluster/lp";
import type { MethodOptions } from "./method.js";

/** A back end, or a function that loads one. */
export type BackendSource = Backend | (() => Promise<Backend>);

/** Loads at most once, and only when asked. */
export function backendLoader(source: BackendSource | undefined): MethodOptions["backend"] {
  if (!source) return undefined;
  let loaded: Promise<Backend> | undefined;
  return () => {
    loaded ??= typeof source === "function" ? source() : Promise.resolve(source);
    return loaded;
  };
}

export function requireBackend({ backend }: MethodOptions): Promise<Backend> {
  if (backend) return backend();
  throw new InputError(
    "This method needs an LP back end. Pass `backend: loadHighs` from @bicluster/lp-highs.",
  );
}

export interface WatchedBackend {
  readonly load: MethodOptions["backend"];
  /** What a result says of it. A failure to load is a warning where the method goes on. */
  readonly record: { backend?: string; warnings?: readonly string[] };
}

export function watchedBackend(source: BackendSource | undefined): WatchedBackend {
  const record: WatchedBackend["record"] = {};
  if (typeof source !== "function") {
    if (source) record.backend = source.name;
    return { load: backendLoader(source), record };
  }
  const load = backendLoader(async () => {
    try {
      const backend = await source();
      record.backend = backend.name;
      return backend;
    } catch (error) {
      record.warnings = [warningAbout(error)];
      throw error;
    }
  });
  return { load, record };
}

function warningAbout(error: unknown): string {
  const cause = error instanceof Error ? error.message : String(error);
  const remedy =
    /memory|address space/i.test(cause) && !cause.includes("ulimit")
      ? " WebAssembly reserves far more address space than it uses: lift the cap with `ulimit -v unlimited`."
      : "";
  return `The LP solver could not start, so the bound may be weaker: ${cause.replace(/\.?$/, ".")}${remedy}`;
}

import { InputError, type WeighOptions } from "@bicluster/core";
import { type ClassesOptions, readClasses } from "./read-classes.js";
import type { ReadOptions } from "./read-options.js";
import { parseResult, type StoredResult } from "./stored-result.js";
import { naming } from "./wording.js";

/** `parseResult` for a file's bytes. `name` is for messages. */
export function readResult(
  bytes: Uint8Array,
  { name }: { readonly name?: string } = {},
): StoredResult {
  try {
    // PowerShell saves redirected output as UTF-16.
    return parseResult(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
  } catch (error) {
    throw naming(name, error);
  }
}

/** What `compare` takes as its second argument, whichever of the two the file holds. */
export function readResultOrClasses(
  bytes: Uint8Array,
  options: ClassesOptions = {},
): StoredResult | ReturnType<typeof readClasses> {
  if (!isJson(bytes)) return readClasses(bytes, options);
  if (options.column === undefined) return readResult(bytes, options);
  throw new InputError(
    `${options.name ?? "The file"} is a result, with no columns. Leave out --classes-from.`,
  );
}

/** The options with which `readDataset` gives again the data set that a result is of. */
export function recordedReading(result: StoredResult): ReadOptions & WeighOptions {
  const { reading, instance, objective } = result;
  return { ...(reading ?? { threshold: instance.threshold ?? undefined }), objective };
}

/** Looks past a byte order mark, and the zero bytes of UTF-16. */
function isJson(bytes: Uint8Array): boolean {
  return bytes.find((byte) => byte > " ".charCodeAt(0) && byte < 0x80) === "{".charCodeAt(0);
}

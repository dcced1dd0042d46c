import { InputError } from "@bicluster/core";
import { parseResult, type StoredResult } from "@bicluster/io";
import { nameOf, readBytes } from "./input.js";

export async function loadResult(path: string): Promise<StoredResult> {
  return resultFrom(await readBytes(path), path);
}

export function resultFrom(bytes: Uint8Array, path: string): StoredResult {
  try {
    // PowerShell saves redirected output as UTF-16.
    return parseResult(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${nameOf(path)}: ${error.message}`) : error;
  }
}

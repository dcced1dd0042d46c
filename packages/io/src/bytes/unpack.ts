import { checkLimit } from "../limits.js";
import { reporter, type Surroundings } from "../surroundings.js";
import { gunzip } from "./gzip.js";
import { startsWith } from "./signature.js";

const GZIP = "\x1f\x8b";

/** The file's content without its gzip wrapping, if it has any. */
export async function unpack(
  file: Uint8Array,
  surroundings: Surroundings = {},
): Promise<Uint8Array> {
  checkLimit("bytes", file.length, "The file");
  let bytes = file;
  // A download can gzip a .gz file again.
  for (let layer = 0; layer < 2 && startsWith(bytes, GZIP); layer++) {
    bytes = await gunzip(bytes, reporter("unpacking", surroundings));
  }
  return bytes;
}

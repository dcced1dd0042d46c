import { InputError } from "@bicluster/core";

const causes: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "a part of the path is not a folder. Check the path",
  ENAMETOOLONG: "the name is too long. Shorten it",
  ELOOP: "its links lead in a circle. Use another path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied. Change its permissions, or use another path",
  EPERM: "permission is denied. Change its permissions, or use another path",
  EROFS: "the file system is read-only. Use another path",
  ENOSPC: "the disk is full. Free some space, or use another path",
};

/**
 * A failure of the file system in plain words. Any other error is returned as it is.
 * @internal
 */
export function fileFault(verb: "read" | "write", path: string, error: unknown): unknown {
  const { code, message } = error as Error & { readonly code?: unknown };
  if (typeof code !== "string" || code.startsWith("ERR_")) return error;
  return new InputError(`Cannot ${verb} ${path}: ${causes[code] ?? message}.`);
}

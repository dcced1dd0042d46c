/** A fault in what the caller supplied. The message names the cause, the place and the remedy. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** A wrong argument as a message shows it. */
export function shown(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) || ArrayBuffer.isView(value) ? "a list" : "an object";
}

/** Labels from one line of CSV: one that holds a comma is quoted, and a quote inside it is doubled. */
export function parseList(text: string): string[] {
  return [...text.matchAll(/\s*"((?:[^"]|"")*)"\s*(?:,|$)|([^,]+)/g)]
    .map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare.trim())
    .filter((item) => item !== "");
}

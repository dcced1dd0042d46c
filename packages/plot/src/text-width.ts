export const FONT = "Helvetica, Arial, Liberation Sans, sans-serif";

/** A generous estimate of a text's width in `FONT`, which SVG cannot measure. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) ems += characterWidth(character);
  return ems * fontSize;
}

/** Cuts `text` to `width`, with an ellipsis. */
export function shorten(text: string, fontSize: number, width: number): string {
  if (text.length <= width && textWidth(text, fontSize) <= width) return text;
  let kept = "";
  for (const character of text) {
    if (textWidth(`${kept}${character}…`, fontSize) > width) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

function characterWidth(character: string): number {
  if (" .,:;'!|()-/Ifijlrt".includes(character)) return 0.32;
  if (character > "\u1100" || "MWmw@%".includes(character)) return 1;
  return character === character.toLowerCase() ? 0.57 : 0.74;
}

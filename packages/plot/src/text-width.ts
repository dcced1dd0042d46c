export const FONT = "Helvetica, Arial, Liberation Sans, sans-serif";
const LONGEST_SHARED = 200;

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

/** Cuts each to `width`. If any is too long, the words that begin them all go first. */
export function shortenAll(texts: readonly string[], fontSize: number, width: number): string[] {
  const cut = texts.map((text) => shorten(text, fontSize, width));
  if (texts.length < 2 || cut.every((text, at) => text === texts[at])) return cut;
  let shared = 0;
  for (const { index } of texts[0].slice(0, LONGEST_SHARED).matchAll(/[ _](?=.)/g)) {
    const start = texts[0].slice(0, index + 1);
    if (!texts.every((text) => text.startsWith(start) && text !== start)) break;
    shared = start.length;
  }
  return shared > 0 ? texts.map((text) => shorten(`…${text.slice(shared)}`, fontSize, width)) : cut;
}

function characterWidth(character: string): number {
  if (" .,:;'!|()-/Ifijlrt".includes(character)) return 0.32;
  if (character > "\u1100" || "MWmw@%".includes(character)) return 1;
  return character === character.toLowerCase() ? 0.57 : 0.74;
}

export const LAST_ASCII = 127;

/** Shorter texts are copied sooner than the encoder is called. */
const SHORTEST_ENCODED = 64;

/**
 * A text with one byte for each of its characters, which loops read twice as fast as the string.
 * ASCII keeps its codes; any other character has some code above them.
 */
export class CodedText {
  text: string = "";
  codes: Uint8Array = new Uint8Array(256);

  setText(text: string): void {
    this.text = text;
    if (text.length > this.codes.length) this.codes = new Uint8Array(2 * text.length);
    const { codes } = this;
    if (text.length >= SHORTEST_ENCODED) {
      const { read, written } = new TextEncoder().encodeInto(text, codes);
      if (read === text.length && written === read) return;
    }
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      codes[at] = code > LAST_ASCII ? code | (LAST_ASCII + 1) : code;
    }
  }
}

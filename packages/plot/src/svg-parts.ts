import { type Markup, markup } from "./markup.js";
import type { Palette } from "./palette.js";
import type { Size } from "./raster.js";
import { FONT, shorten, textWidth } from "./text-width.js";

/** Something drawn from the origin. */
export interface Part extends Size {
  readonly content: Markup;
}

const BOLD_WIDTH = 1.08;

export function drawText(
  text: string,
  size: number,
  colour: string,
  weight: "normal" | "bold" = "normal",
): Part {
  return {
    width: textWidth(text, size) * (weight === "bold" ? BOLD_WIDTH : 1),
    height: size + 3,
    content: markup`<text y="${size}" font-size="${size}" font-weight="${weight}" fill="${colour}">${text}</text>`,
  };
}

export function move({ content }: Part, x: number, y: number): Markup {
  return markup`<g transform="translate(${x} ${y})">${content}</g>\n`;
}

/** Sets parts one after another along a dimension, on whole pixels. */
function sequence(along: keyof Size, parts: readonly Part[], gap: number): Part {
  let offset = 0;
  const moved = parts.map((part) => {
    const start = offset;
    offset += Math.ceil(part[along]) + gap;
    return along === "width" ? move(part, start, 0) : move(part, 0, start);
  });
  return {
    width: Math.max(0, ...parts.map(({ width }) => width)),
    height: Math.max(0, ...parts.map(({ height }) => height)),
    [along]: Math.max(0, offset - gap),
    content: markup`${moved}`,
  };
}

export function line(parts: readonly Part[], gap: number): Part {
  return sequence("width", parts, gap);
}

export function stack(parts: readonly Part[], gap: number): Part {
  return sequence("height", parts, gap);
}

/** Cuts `items` into lines of at most `width`, each with at least one item. */
function wrap<Item>(
  items: readonly Item[],
  widthOf: (item: Item) => number,
  width: number,
  gap: number,
): Item[][] {
  const lines: Item[][] = [];
  let left = Number.NEGATIVE_INFINITY;
  for (const item of items) {
    if (widthOf(item) > left) {
      lines.push([]);
      left = width;
    }
    lines[lines.length - 1].push(item);
    left -= Math.ceil(widthOf(item)) + gap;
  }
  return lines;
}

/** Sets parts like words, in lines of at most `width`. */
export function flow(parts: readonly Part[], width: number, gap: number, lineGap: number): Part {
  const lines = wrap(parts, (part) => part.width, width, gap);
  return stack(
    lines.map((each) => line(each, gap)),
    lineGap,
  );
}

export function drawParagraph(
  text: string,
  size: number,
  colour: string,
  width: number,
  weight: "normal" | "bold" = "normal",
): Part {
  const room = width / (weight === "bold" ? BOLD_WIDTH : 1);
  const words = text.split(" ").map((word) => shorten(word, size, room));
  const lines = wrap(words, (word) => textWidth(word, size), room, textWidth(" ", size));
  return stack(
    lines.map((each) => drawText(each.join(" "), size, colour, weight)),
    1,
  );
}

/** A part as an SVG of its own, on paper. `label` is what a screen reader says of it. */
export function toDocument(part: Part, label: string, margin: number, palette: Palette): Markup {
  const [width, height] = [part.width, part.height].map((length) => Math.ceil(length) + 2 * margin);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" aria-label="${label}" font-family="${FONT}" fill="${palette.text}">
<rect width="${width}" height="${height}" fill="${palette.paper}"/>
${move(part, margin, margin)}</svg>`;
}

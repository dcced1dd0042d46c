import { channelsOf, type Palette } from "./palette.js";

/** The colours of values and of classes, which follow from a palette's paper. */
export interface ValueColours {
  /** From the lowest measurement through the neutral one to the highest. */
  readonly diverging: readonly string[];
  /** An edge of a network, where none is an error. */
  readonly link: string;
}

const onLight: ValueColours = {
  diverging: ["#17498f", "#5f9fd0", "#f7f7f7", "#e8825f", "#a5142b"],
  link: "#123f7a",
};
const onDark: ValueColours = {
  diverging: ["#7cc4ff", "#2d6aa8", "#1d222b", "#b0503a", "#ffb08a"],
  link: "#a5d2ff",
};

export function isDark(colour: string): boolean {
  const [red, green, blue] = channelsOf(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue < 150;
}

export function valueColours({ paper }: Palette): ValueColours {
  return isDark(paper) ? onDark : onLight;
}

export function toHex(channels: Iterable<number>): string {
  return `#${Array.from(channels, (each) => Math.round(each).toString(16).padStart(2, "0")).join("")}`;
}

/** The channels at `share`, from 0 to 1, of the way along evenly spaced colours. */
export function along(stops: readonly string[], share: number): number[] {
  const place = share * (stops.length - 1);
  const before = Math.min(stops.length - 2, Math.floor(place));
  const to = channelsOf(stops[before + 1]);
  return channelsOf(stops[before]).map((from, at) => from + (to[at] - from) * (place - before));
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart, and then further ones. */
const CLASS_COLOURS =
  "e69f00 009e73 cc79a7 56b4e9 5b3a94 f0e442 d55e00 0072b2 8c613c 9acd32 6b6b6b f7b6c8";
/** Later rounds through the colours are paler, darker, and paler still. */
const ROUNDS: readonly (readonly [string, number])[] = [
  ["#ffffff", 0],
  ["#ffffff", 0.55],
  ["#000000", 0.45],
  ["#ffffff", 0.8],
];

/** Beginning at another of the colours tells one strip from the next. */
export function classColour(index: number, first: number = 0): string {
  const colours = CLASS_COLOURS.split(" ");
  const [towards, share] = ROUNDS[Math.floor(index / colours.length) % ROUNDS.length];
  return toHex(along([`#${colours[(first + index) % colours.length]}`, towards], share));
}

import fc from "fast-check";
import { expect, it } from "vitest";
import { parse } from "../test/helpers.js";
import { markup } from "./markup.js";

it("keeps any text whole inside either kind of attribute", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."\"'<>&=; a#") }), (text) => {
      const [element] = parse(markup`<g a="${text}" b='${text}'/>`.source).elements;
      expect({ ...element.attributes }).toEqual({ a: text, b: text });
    }),
  );
});

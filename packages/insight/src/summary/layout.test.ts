import { expect, test } from "vitest";
import { listNames } from "./layout.js";

test("names that repeat are counted, and those that do not fit too", () => {
  expect(listNames(["Mbp", "Plp1", "Gfap", "Mbp", "Gfap"], 11)).toBe("Mbp ×2, Plp1 and 2 more");
});

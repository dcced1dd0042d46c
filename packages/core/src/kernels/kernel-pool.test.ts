import { afterEach, expect, test, vi } from "vitest";
import { kernelPool } from "./kernel-pool.js";

const EMPTY_MODULE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const refusing = (error) =>
  class {
    constructor() {
      throw error;
    }
  };

afterEach(() => vi.unstubAllGlobals());

test("a corrupt module is an error, not a silent fall-back", () => {
  expect(kernelPool(EMPTY_MODULE)(100)).toBeDefined();
  expect(() => kernelPool([...EMPTY_MODULE, 99])(100)).toThrow(WebAssembly.CompileError);
});

test.each([
  ["Memory", new RangeError("could not allocate memory")],
  ["Module", new WebAssembly.CompileError("refused by a content security policy")],
])("a platform that refuses a %s gets the plain path", (part, error) => {
  vi.stubGlobal("WebAssembly", Object.create(WebAssembly, { [part]: { value: refusing(error) } }));
  expect(kernelPool(EMPTY_MODULE)(100)).toBeUndefined();
});

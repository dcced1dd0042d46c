import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { memberInflater } from "./gzip-members.js";

// Node 20 reads several members itself, so these tests call the fallback directly.
async function inflated(packed: Uint8Array, sliceBytes: number) {
  const slices = Array.from({ length: Math.ceil(packed.length / sliceBytes) }, (_, at) =>
    Uint8Array.from(packed.subarray(at * sliceBytes, (at + 1) * sliceBytes)),
  );
  const chunks: Uint8Array[] = [];
  const isWhole = await memberInflater(packed)(slices, (chunk) => chunks.push(chunk));
  return isWhole ? Buffer.concat(chunks).toString() : undefined;
}

const members = fc.array(fc.string({ maxLength: 60 }), { minLength: 1, maxLength: 4 });
const sliceBytes = fc.constantFrom(7, 23, 16_384);

test("members are joined, wherever the slices end and whatever pads them", async () => {
  await fc.assert(
    fc.asyncProperty(
      members,
      sliceBytes,
      fc.constantFrom(0, 1, 20),
      async (texts, size, padding) => {
        const packed = Buffer.concat([
          ...texts.map((text) => gzipSync(text)),
          Buffer.alloc(padding),
        ]);
        expect(await inflated(packed, size)).toBe(texts.join(""));
      },
    ),
  );
});

test("a cut or a changed byte never gives other text", async () => {
  const [first, second] = ["id,a,b\np,1,0\n", "q,0,1\nr,1,1\n"].map((text) => gzipSync(text));
  const packed = Buffer.concat([first, second]);
  const whole = await inflated(packed, 99);
  for (let at = 1; at < packed.length; at++) {
    // A cut between the members leaves a whole file.
    if (at !== first.length) expect(await inflated(packed.subarray(0, at), 99)).toBeUndefined();
    const changed = Uint8Array.from(packed, (byte, place) => (place === at ? byte ^ 4 : byte));
    expect([undefined, whole]).toContain(await inflated(changed, 99));
  }
});

import { createResult, fromMatrix, toDataset } from "@bicluster/core";
import { expect, test } from "vitest";
import { readResult, readResultOrClasses, recordedReading, toJson } from "./index.js";

const result = createResult(
  { ...toDataset(fromMatrix([[1]])), threshold: 3 },
  {
    partition: Int32Array.of(0, 0),
    lowerBound: 0,
    method: "auto",
    seed: 1,
    stoppedBy: "done",
    seconds: 0,
  },
);

test.each(["utf8", "utf16le"] as const)("a result in %s is told from classes", (encoding) => {
  const bytes = Buffer.from(`\ufeff ${toJson(result)}`, encoding);
  expect(readResult(bytes)).toEqual(result);
  expect(readResultOrClasses(bytes)).toEqual(result);
  expect(() => readResultOrClasses(bytes, { column: "kind" })).toThrow("is a result");
  expect(readResultOrClasses(Buffer.from("a,x\n"))).toEqual([{ label: "a", class: "x" }]);
});

test("a result that records no reading still gives its threshold", () => {
  expect(recordedReading(result)).toEqual({ threshold: 3, objective: "edits" });
  expect(recordedReading({ ...result, reading: { skip: 1 } })).toEqual({
    skip: 1,
    objective: "edits",
  });
});

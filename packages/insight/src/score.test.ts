import { expect, test } from "vitest";
import { scoreOf } from "./score.js";

test.each([
  [{}, [8, 6, 0.25]],
  [{ cost: 0, lowerBound: 0 }, [0, 0, 0]],
  [{ cost: Infinity }, [Infinity, 6, 1]],
  [{ efficacyBound: 1 }, [0.5, 1, 0.5]],
  [{ modularity: 0.125, modularityBound: 0.5 }, [0.125, 0.5, 0.75]],
])("the score of %j", (change, [best, bound, gap]) => {
  const event = { cost: 8, lowerBound: 6, efficacy: 0.5, ...change };
  expect(scoreOf(event)).toEqual({ best, bound, gap });
});

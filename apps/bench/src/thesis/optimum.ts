import type { Backend } from "@bicluster/lp";
import { solve } from "@bicluster/solver";
import { checkAnswer, ensure } from "../check.js";
import type { Case } from "./instances.js";

/** For instances small enough that the proof is no part of the experiment. */
export async function optimumOf(
  { name, instance }: Omit<Case, "group">,
  backend: Backend,
): Promise<number> {
  const result = await solve(instance, { backend });
  checkAnswer(instance, result);
  ensure(result.status === "optimal", `${name} was not proven`);
  return result.cost;
}

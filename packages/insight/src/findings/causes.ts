import type { Bicluster, Result } from "@bicluster/core";
import { wholePercent } from "@bicluster/core/internal";
import { counted, grouped } from "@bicluster/weights";
import { SIDES, type SideName } from "../grouping.js";
import { wordsFor } from "../wording/words.js";
import type { Cause } from "./types.js";

const WHOLE_SIDE = 0.9;
const NEARLY_ALL_ALONE = 0.8;
/** A sound answer to a hard table can lose a little over half. */
const MOST_EDGES = 0.57;
/** Small pieces that cost few edges are the data's own shape. Modules are expected to cost more. */
const FRAGMENTS_LOSE = { edits: 1 / 5, efficacy: 1 / 2, modularity: 1 / 2 } as const;
const MANY_FRAGMENTS = 10;
/** Clear blocks under much noise lose most edges too, but hold their members by more edges. */
const FIRM_EDGES = 3;

/** What the tests for a degenerate answer read, beside the result. */
export interface Evidence {
  /** How many rows and columns could have joined a bicluster. */
  readonly eligible: Readonly<Record<SideName, number>>;
  /** The share of the edges' weight that lies outside biclusters. */
  readonly lost: number;
  /** The median firmness on the smaller side, in edges of mean weight. */
  firmEdges(): number;
}

export function causesOf(result: Result, evidence: Evidence): Cause[] {
  return [wholeSide, edgesRemoved, fragments, alone].flatMap(
    (test) => test(result, evidence) ?? [],
  );
}

function wholeSide(result: Result, { eligible }: Evidence): Cause | undefined {
  if (result.rules?.maxBiclusters === 1) return undefined;
  const words = wordsFor(result);
  for (const side of SIDES) {
    const most = result.biclusters.reduce((max, block) => Math.max(max, block[side].length), 0);
    if (eligible[side] < 2 || most < WHOLE_SIDE * eligible[side]) continue;
    const count = most === eligible[side] ? "all" : `${grouped(most)} of the`;
    const held = `${count} ${counted(eligible[side], words[side])}`;
    return {
      kind: "whole-side",
      text: `One ${words.bicluster} holds ${held}, so it does not tell them apart.`,
    };
  }
  return undefined;
}

function edgesRemoved(result: Result, { lost, firmEdges }: Evidence): Cause | undefined {
  if (result.objective === "modularity" || lost <= MOST_EDGES) return undefined;
  if (firmEdges() >= FIRM_EDGES) return undefined;
  return {
    kind: "edges-removed",
    text: `The ${wordsFor(result).bicluster}s leave out ${wholePercent(lost)} of the edges, so they describe little of the data.`,
  };
}

function fragments(result: Result, { lost }: Evidence): Cause | undefined {
  const { biclusters, objective } = result;
  const isFragment = ({ rows, columns }: Bicluster): boolean =>
    rows.length === 1 || columns.length === 1;
  const count = biclusters.filter(isFragment).length;
  if (count < MANY_FRAGMENTS || 2 * count <= biclusters.length) return undefined;
  if (lost <= FRAGMENTS_LOSE[objective]) return undefined;
  const words = wordsFor(result);
  return {
    kind: "fragments",
    text: `${grouped(count)} of the ${counted(biclusters.length, words.bicluster)} are fragments, with a single ${words.rows} or ${words.columns}.`,
  };
}

/** Judged on the smaller side: that most genes belong to no group of samples is no fault. */
function alone(result: Result, { eligible }: Evidence): Cause | undefined {
  const side = eligible.rows < eligible.columns ? "rows" : "columns";
  const count = result.biclusters.reduce(
    (left, block) => left - block[side].length,
    eligible[side],
  );
  if (count === 0 || count < NEARLY_ALL_ALONE * eligible[side]) return undefined;
  const all = counted(eligible[side], wordsFor(result)[side]);
  const who = count === eligible[side] ? `All ${all}` : `${grouped(count)} of the ${all}`;
  const excuse = wasCutShort(result)
    ? " The run ended before it found a group; give it longer."
    : "";
  return { kind: "alone", text: `${who} stand alone.${excuse}` };
}

/** Whether a limit or an interruption left the run with nothing at all. */
export function wasCutShort({ biclusters, stoppedBy }: Result): boolean {
  return biclusters.length === 0 && ["time", "work", "cancelled"].includes(stoppedBy);
}

import {
  type Dataset,
  InputError,
  type Objective,
  type Partition,
  type Result,
  toPartition,
} from "@bicluster/core";
import { checkGrouping, SIDES, type SideName } from "../grouping.js";
import { adviceOn } from "./advice.js";
import { describeSide, sortingAnnotations } from "./annotations.js";
import { cellFindings } from "./cells.js";
import { enrichments } from "./enrichment.js";
import { overEdges, type Scores, scoreMembers, standardScores } from "./members.js";
import type { BiclusterFindings, Enrichment, Findings, SideFindings } from "./types.js";

const OBJECTIVES: readonly Objective[] = ["edits", "efficacy", "modularity"];

/** What a result says about the data set that it was found on. */
export function findings(dataset: Dataset, result: Result): Findings {
  checkFit(dataset, result);
  const { instance } = dataset;
  const partition = toPartition(instance, result.biclusters);
  const scores = scoreMembers(result, instance, partition);
  const richIn = result.biclusters.map((): Enrichment[] => []);
  const [rows, columns] = SIDES.map((side) =>
    sideFindings({ dataset, result, partition, scores }, side, richIn),
  );
  const biclusters = result.biclusters.map((bicluster, at): BiclusterFindings => {
    const edges = bicluster.rows.reduce((sum, row) => sum + scores.edgesInside[row], 0);
    return {
      rows: firmestFirst(bicluster.rows, rows),
      columns: firmestFirst(bicluster.columns, columns),
      density: edges / (bicluster.rows.length * bicluster.columns.length),
      richIn: richIn[at].sort((one, other) => one.p - other.p),
    };
  });
  const advice = adviceOn(dataset, result, scores);
  return {
    ...(advice && { advice }),
    shareInside: overEdges(scores.strengthInside) / (overEdges(scores.strength) || 1),
    biclusters,
    rows,
    columns,
    ...((result.objective === "efficacy" || result.preset === "cells") && {
      cells: cellFindings(instance, partition),
    }),
  };
}

function checkFit(dataset: Dataset, result: Result): void {
  if (!dataset?.instance?.start || !Array.isArray(dataset.rowLabels)) {
    throw new InputError("The first argument is no data set. Give the one that was solved.");
  }
  checkGrouping(result);
  if (!OBJECTIVES.includes(result.objective) || !result.instance) {
    throw new InputError("The result lacks its objective or its instance. Give a result of solve.");
  }
  const { rows, columns } = dataset.instance;
  if (result.rowLabels.length === rows && result.columnLabels.length === columns) return;
  throw new InputError(
    `The result is of ${result.rowLabels.length} × ${result.columnLabels.length}, and the data set is ${rows} × ${columns}. Give the one that was solved.`,
  );
}

interface Scored {
  readonly dataset: Dataset;
  readonly result: Result;
  readonly partition: Partition;
  readonly scores: Scores;
}

/** Also adds what each bicluster is rich in on this side to `richIn`. */
function sideFindings(
  { dataset, result, partition, scores }: Scored,
  side: SideName,
  richIn: readonly Enrichment[][],
): SideFindings {
  const { rows } = dataset.instance;
  const range = side === "rows" ? [0, rows] : [rows];
  const bicluster = partition.slice(...range);
  const members = [...bicluster.keys()].filter(
    (member) => side === "columns" || bicluster[member] >= 0 || !dataset.setAside?.[member],
  );
  for (const annotation of sortingAnnotations(dataset, side)) {
    for (const { bicluster: at, ...rich } of enrichments(
      { side, members, bicluster },
      annotation,
    )) {
      richIn[at].push(rich);
    }
  }
  const [inside, strength] = [scores.strengthInside, scores.strength].map((all) =>
    all.slice(...range),
  );
  const groups = result.biclusters.map((block) => block[side]);
  return {
    ...describeSide(dataset, side),
    bicluster,
    nextBest: scores.nextBest.slice(...range),
    firmness: scores.firmness.slice(...range),
    shareInside: inside.map((part, member) => part / (strength[member] || 1)),
    ...(result.objective === "modularity" && {
      withinDegree: standardScores(inside, groups),
      participation: scores.participation.slice(...range),
    }),
    setAside: bicluster.length - members.length,
  };
}

function firmestFirst(members: readonly number[], { firmness }: SideFindings): readonly number[] {
  // Millions of fragments would not fit the heap a second time.
  if (members.length === 1) return members;
  return [...members].sort((one, other) => firmness[other] - firmness[one] || one - other);
}

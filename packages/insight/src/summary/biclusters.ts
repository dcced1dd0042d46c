import { ALONE, type Bicluster, type Dataset, type Result } from "@bicluster/core";
import { capitalised } from "@bicluster/core/internal";
import type { Findings } from "../findings/types.js";
import { SIDES } from "../grouping.js";
import { wordsFor } from "../wording/words.js";
import { field, listNames, type Room } from "./layout.js";
import { figure, plural } from "./terminal-text.js";

/** A long list of line numbers, such as those of baskets, gets this share of the room. */
const NUMBERS_SHARE = 0.25;
const MANY_NUMBERS = 40;

/** The largest biclusters, each with its firmest members and what it is rich in. */
export function biclusterParagraphs(result: Result, findings: Findings, room: Room): string[][] {
  const words = wordsFor(result);
  const areas = findings.biclusters.map(({ rows, columns }) => rows.length * columns.length);
  const paragraphs = [...areas.keys()]
    .sort((one, other) => areas[other] - areas[one])
    .slice(0, room.biclusters)
    .map((at) => [at, findings.biclusters[at]] as const)
    .map(([at, bicluster]) => [
      `${capitalised(words.bicluster)} ${at + 1}: ${sizes(result, bicluster).join(" × ")}`,
      ...memberLines(result, findings, bicluster, room),
      ...bicluster.richIn
        .slice(0, room.lines)
        .map(({ text }, line) => field(line === 0 ? "rich in" : "", text)),
    ]);
  const hidden = findings.biclusters.length - paragraphs.length;
  if (hidden === 0) return paragraphs;
  return [...paragraphs, [`… and ${figure(hidden)} more. --all or -o FILE.csv lists everything.`]];
}

/** The members that stand alone, and how many rows were never considered. */
export function leftOutParagraphs(
  { setAside }: Dataset,
  result: Result,
  findings: Findings,
  room: Room,
): string[][] {
  const [rows, columns] = SIDES.map((side) => {
    const { bicluster } = findings[side];
    return [...bicluster.keys()].filter((member) => bicluster[member] === ALONE);
  });
  const alone = { rows: rows.filter((row) => !setAside?.[row]), columns };
  const lines = memberLines(result, findings, alone, room);
  const aside = plural(findings.rows.setAside, wordsFor(result).rows);
  return [
    ...(lines.length > 0 ? [[`Alone: ${sizes(result, alone).join(" and ")}`, ...lines]] : []),
    ...(findings.rows.setAside > 0 ? [[`Set aside: the ${aside} of least variance`]] : []),
  ];
}

function sizes(result: Result, members: Bicluster): string[] {
  return SIDES.map((side) => plural(members[side].length, wordsFor(result)[side]));
}

function memberLines(result: Result, findings: Findings, members: Bicluster, room: Room): string[] {
  return SIDES.filter((side) => members[side].length > 0).map((side) => {
    const names = members[side].map((member) => findings[side].names[member]);
    const areNumbers =
      names.length > MANY_NUMBERS &&
      members[side].every((member, at) => names[at] === `${member + 1}`);
    const characters = room.characters * (areNumbers ? NUMBERS_SHARE : 1);
    return field(`${wordsFor(result)[side]}s`, listNames(names, characters));
  });
}

import { ALONE } from "@bicluster/core";
import type { Findings } from "@bicluster/insight";
import { SIDES } from "../look.js";
import { type Markup, markup } from "../markup.js";
import type { Subject } from "../subject.js";
import { clipped } from "../wording.js";
import { table } from "./lists.js";
import { CONNECTOR, drawRoles, HUB, type Player } from "./roles-chart.js";

/** With no hub or connector to name, the members that come nearest are listed. */
const FEWEST_LISTED = 10;
const ROLES = ["network hub", "module hub", "connector", "peripheral"] as const;

/** Each member's place within its bicluster and between them, where the findings have it. */
export function listRoles({ look }: Subject, findings: Findings): Markup | undefined {
  // Thousands of numbered baskets would hide the items.
  const telling = SIDES.filter((side) => look[side].hasTellingNames);
  const players = (telling.length > 0 ? telling : SIDES).flatMap((side) => {
    const { bicluster, withinDegree, participation, names } = findings[side];
    if (!withinDegree || !participation) return [];
    return names
      .map(
        (name, at): Player => ({
          name,
          side,
          home: bicluster[at],
          z: withinDegree[at],
          p: participation[at],
        }),
      )
      .filter(({ home }) => home !== ALONE);
  });
  if (players.length === 0) return undefined;
  const rank = (player: Player): number => ROLES.indexOf(roleOf(player));
  const prominence = ({ z, p }: Player): number => z / HUB + p / CONNECTOR;
  players.sort((one, other) => rank(one) - rank(other) || prominence(other) - prominence(one));
  const listed = players.filter(
    (player, at) => at < FEWEST_LISTED || roleOf(player) !== "peripheral",
  );
  const head = markup`<th>Member<th class="number">No.<th class="number">z<th class="number">P<th class="size">Role`;
  const lineOf = (player: Player): Markup =>
    markup`<td>${clipped(player.name)}<td>${player.home + 1}<td>${player.z.toFixed(1)}<td>${player.p.toFixed(2)}<td>${roleOf(player)}`;
  return markup`<h2>Roles</h2>
<p class="faint">The within-module degree z says how much better a member is linked inside its ${look.words.bicluster} than its fellows are. The participation P grows from 0 as its edges spread over several. A hub has z above ${HUB}, and a connector P above ${CONNECTOR}.</p>
<div class="pair"><div>${drawRoles(players, look)}</div><div>${table(head, listed, lineOf)}</div></div>`;
}

function roleOf({ z, p }: Player): (typeof ROLES)[number] {
  if (z > HUB) return p > CONNECTOR ? "network hub" : "module hub";
  return p > CONNECTOR ? "connector" : "peripheral";
}

/** A possible partner on the right, and what the match is worth. */
export interface Offer {
  readonly partner: number;
  readonly worth: number;
}

const UNMATCHED = -1;

/**
 * The greatest total worth of a one-to-one matching: the Hungarian method on lists of offers, so
 * that thousands of biclusters need no square table.
 */
export function bestMatching(offers: readonly (readonly Offer[])[], partners: number): number {
  // A worthless partner of its own lets each chooser stay single.
  const lists = offers.map((list, chooser) => [...list, { partner: partners + chooser, worth: 0 }]);
  const holder = new Int32Array(partners + offers.length).fill(UNMATCHED);
  const price = new Float64Array(holder.length);
  const held: Offer[] = [];

  for (let newcomer = 0; newcomer < lists.length; newcomer++) {
    const reached = new Map<number, { distance: number; chooser: number; offer: Offer }>();
    const open = new Set<number>();
    const distanceOf = (partner: number): number => reached.get(partner)?.distance ?? Infinity;
    const expand = (chooser: number, base: number): void => {
      for (const offer of lists[chooser]) {
        const { partner, worth } = offer;
        const distance = base + price[partner] - worth;
        const isSettled = reached.has(partner) && !open.has(partner);
        if (isSettled || distance >= distanceOf(partner)) continue;
        reached.set(partner, { distance, chooser, offer });
        open.add(partner);
      }
    };

    expand(newcomer, 0);
    let end = takeNearest(open, distanceOf);
    while (holder[end] !== UNMATCHED) {
      expand(holder[end], distanceOf(end) + held[holder[end]].worth - price[end]);
      end = takeNearest(open, distanceOf);
    }
    for (const [partner, { distance }] of reached) {
      if (!open.has(partner)) price[partner] += distanceOf(end) - distance;
    }
    for (let step = reached.get(end); step; ) {
      const { chooser, offer } = step;
      step = chooser === newcomer ? undefined : reached.get(held[chooser].partner);
      held[chooser] = offer;
      holder[offer.partner] = chooser;
    }
  }
  return held.reduce((total, { worth }) => total + worth, 0);
}

function takeNearest(open: Set<number>, distanceOf: (partner: number) => number): number {
  let nearest = UNMATCHED;
  for (const partner of open) if (distanceOf(partner) < distanceOf(nearest)) nearest = partner;
  open.delete(nearest);
  return nearest;
}

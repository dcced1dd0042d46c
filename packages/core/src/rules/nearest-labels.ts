const MOST_SUGGESTED = 3;
/** Longer labels are compared by their beginning, which keeps a million of them quick. */
const COMPARED_LENGTH = 40;

/** The few labels that take the fewest keystrokes to reach from `typed`, ignoring case. */
export function nearestLabels(typed: string, labels: Iterable<string>): string[] {
  const folded = (label: string): string => label.slice(0, COMPARED_LENGTH).toLowerCase();
  const wanted = folded(typed);
  let nearest: { label: string; distance: number }[] = [];
  for (const label of labels) {
    const other = folded(label);
    const worst = nearest[MOST_SUGGESTED - 1]?.distance ?? Infinity;
    const contains = wanted.length > 1 && other !== wanted && other.includes(wanted);
    if (!contains && Math.abs(other.length - wanted.length) >= worst) continue;
    const distance = contains ? 1 : editDistance(wanted, other);
    if (distance >= worst || nearest.some((near) => near.label === label)) continue;
    nearest = [...nearest, { label, distance }].sort((a, b) => a.distance - b.distance);
    nearest.length = Math.min(nearest.length, MOST_SUGGESTED);
  }
  return nearest.map(({ label }) => label);
}

function editDistance(a: string, b: string): number {
  const distances = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = distances[0]++;
    for (let j = 1; j <= b.length; j++) {
      const replaced = diagonal + (a[i - 1] === b[j - 1] ? 0 : 1);
      diagonal = distances[j];
      distances[j] = Math.min(replaced, distances[j] + 1, distances[j - 1] + 1);
    }
  }
  return distances[b.length];
}

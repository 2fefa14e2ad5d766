// The known name that a misspelt one most likely stands for.

// Comparing two names takes the product of their lengths.
const LONGEST = 64;

/** How many insertions, deletions, changes and swaps of neighbours turn one text into the other. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = (previous[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] as number) + 1 : changed;
      row.push(Math.min(changed, swapped, (previous[j] as number) + 1, (row[j - 1] as number) + 1));
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length] as number;
}

/** Whatever its case, it differs in at most half of its letters, or else starts with the given name. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  if (name.length > LONGEST) return undefined;
  const given = name.toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    if (candidate.length > LONGEST || candidate === name) continue;
    const other = candidate.toLowerCase();
    const distance = editDistance(given, other);
    const isNear =
      2 * distance <= Math.max(given.length, other.length) || (given.length > 2 && other.startsWith(given));
    if (isNear && distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

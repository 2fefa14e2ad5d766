import { OURS } from './libraries.js';
import { librariesOf, type Row } from './row.js';

export const MEMORY: string = 'memory';

export interface Selection {
  readonly rows: readonly Row[];
  readonly memory: boolean;
  /** Whether a library is to run. Ours always does. */
  includes(library: string): boolean;
}

/** `growth/gcd/100000` answers to each of its parts, to `growth/gcd` and to the whole. */
function namesOf({ id }: Row): string[] {
  const parts = id.split('/');
  return parts.flatMap((part, i) => [part, parts.slice(0, i + 1).join('/')]);
}

/** Reads words that name rows, groups of rows and libraries. Naming none of a kind selects all of that kind. */
export function select(all: readonly Row[], words: readonly string[]): Selection {
  const libraries = new Set(all.flatMap(librariesOf));
  const namedLibraries = words.filter((word) => libraries.has(word));
  const names = words.filter((word) => !libraries.has(word));
  const known = new Set([MEMORY, ...all.flatMap(namesOf)]);
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not a row, a group or a library. --list shows them.`);
  const isWanted = (candidates: string[]): boolean =>
    names.length === 0 || candidates.some((name) => names.includes(name));
  return {
    rows: all.filter((row) => isWanted(namesOf(row))),
    memory: isWanted([MEMORY]),
    includes: (library) => library === OURS || namedLibraries.length === 0 || namedLibraries.includes(library),
  };
}

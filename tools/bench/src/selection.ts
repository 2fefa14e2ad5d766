import { OURS } from './libraries.js';
import { librariesOf, type Row } from './row.js';

export const MEMORY: string = 'memory';

export interface Selection {
  readonly rows: readonly Row[];
  readonly memory: boolean;
  /** Whether no library was named, so that all of them run. */
  readonly hasEveryLibrary: boolean;
  /** Whether a library is to run. Ours always does. */
  includes(library: string): boolean;
}

/** A name is some consecutive parts of an id. A part may be `*`, or several choices parted by commas. */
function answersTo(id: string, name: string): boolean {
  const parts = id.split('/');
  const wanted = name.split('/').map((part) => part.split(','));
  return parts.some((_, start) =>
    wanted.every((choices, i) => {
      const part = parts[start + i];
      return part !== undefined && (choices.includes('*') || choices.includes(part));
    }),
  );
}

/** Reads words that name rows, groups of rows and libraries. Naming none of a kind selects all of that kind. */
export function select(all: readonly Row[], words: readonly string[], except: readonly string[] = []): Selection {
  const libraries = new Set(all.flatMap(librariesOf));
  const namedLibraries = words.filter((word) => libraries.has(word));
  const names = words.filter((word) => !libraries.has(word));
  const ids = [MEMORY, ...all.map(({ id }) => id)];
  const unknown = [...names, ...except].find((name) => !ids.some((id) => answersTo(id, name)));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not a row, a group or a library. --list shows them.`);
  const isWanted = (id: string): boolean =>
    (names.length === 0 || names.some((name) => answersTo(id, name))) && !except.some((name) => answersTo(id, name));
  const hasEveryLibrary = namedLibraries.length === 0;
  return {
    rows: all.filter(({ id }) => isWanted(id)),
    memory: isWanted(MEMORY),
    hasEveryLibrary,
    includes: (library) => library === OURS || hasEveryLibrary || namedLibraries.includes(library),
  };
}

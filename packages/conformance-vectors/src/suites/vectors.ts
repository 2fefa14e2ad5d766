import { readdirSync, readFileSync } from 'node:fs';
import { parseVectors, type VectorFile } from '../format.js';

// Relative to the bundle in dist/.
const FOLDER: URL = /* @__PURE__ */ new URL('../vectors/', import.meta.url);

/** The names of the vector files in this package, such as `decimal`. */
export function vectorNames(): string[] {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.json'));
  return files.map((file) => file.slice(0, -'.json'.length)).sort();
}

/**
 * Reads one of the vector files in this package.
 * @throws RangeError for a name that `vectorNames` does not list.
 */
export function readVectors(name: string): VectorFile {
  const names = vectorNames();
  if (!names.includes(name)) throw new RangeError(`There are no vectors named ${name}. There are ${names.join(', ')}.`);
  return parseVectors(readFileSync(new URL(`${name}.json`, FOLDER), 'utf8'));
}

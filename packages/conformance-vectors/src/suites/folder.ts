import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of public suites that the variable `ENUMBERS_SUITES` names, or undefined if it is not set. */
export function suitesFolder(): string | undefined {
  return process.env.ENUMBERS_SUITES || undefined;
}

/** The paths of a suite's files, in order. Finding none is an error, so that an empty run cannot pass. */
export function suiteFiles(root: string, suite: string, extension: string): string[] {
  const folder = join(root, suite);
  const names = readdirSync(folder).filter((name) => name.endsWith(extension));
  if (names.length === 0) throw new Error(`There are no ${extension} files in ${folder}.`);
  return names.sort().map((name) => join(folder, name));
}

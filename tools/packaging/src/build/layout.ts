import { isAbsolute, relative } from 'node:path';

/** Where a package is built, and how its files reach other packages. */
export interface Layout {
  readonly output: string;
  /** The path, without an extension, of each entry point that is imported as a file rather than by its name. */
  readonly siblings: ReadonlyMap<string, string>;
}

export type Extension = 'js' | 'cjs';

export function isExternal(specifier: string): boolean {
  return !specifier.startsWith('.') && !isAbsolute(specifier);
}

/** What a file in `folder` writes to import `specifier`. */
export function link({ siblings }: Layout, folder: string, specifier: string, extension: Extension): string {
  const sibling = siblings.get(specifier);
  return sibling === undefined ? specifier : `${relative(folder, sibling).replaceAll('\\', '/')}.${extension}`;
}

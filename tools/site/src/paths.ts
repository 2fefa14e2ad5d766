import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url));
export const OUTPUT: string = join(ROOT, 'site');

/** The path of one of this tool's own files. */
export function asset(path: string): string {
  return join(ROOT, 'tools/site', path);
}

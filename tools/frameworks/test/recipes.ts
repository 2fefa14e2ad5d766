// Writes each recipe of the manual's page as a module, under the name in its first line.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { blocksIn, read } from '../../docs-check/test/repository.js';

// Modules under dist are loaded by Node itself, and resolve packages from here.
export const folder = join(import.meta.dirname, '../dist');
mkdirSync(folder, { recursive: true });

export const names = blocksIn(read('docs/frameworks.md'), '(?:typescript|tsx)').map(({ code }) => {
  const [, name, loader] = /^\/\/ (\w+)\.(tsx?)\n/.exec(code);
  writeFileSync(join(folder, `${name}.js`), transformSync(code, { loader, jsx: 'automatic' }).code);
  return name;
});

export const recipe = (name) => import(pathToFileURL(join(folder, `${name}.js`)).href);

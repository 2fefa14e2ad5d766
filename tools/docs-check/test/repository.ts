import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../../..');

export const read = (path) => readFileSync(join(root, path), 'utf8');

function filesIn(folder, extension, recursive = false) {
  const names = readdirSync(join(root, folder), { recursive }).filter((name) => name.endsWith(extension));
  return names.map((name) => join(folder, name));
}

const packages = filesIn('packages', '');

export const pages = ['.', 'docs', ...packages]
  .flatMap((folder) => filesIn(folder, '.md'))
  .filter((path) => !path.endsWith('CHANGELOG.md'));

export const sources = packages.flatMap((folder) => filesIn(join(folder, 'src'), '.ts', true));

/** The fenced blocks of one language, with the line that each starts on. */
export function blocksIn(text, language) {
  const fence = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms');
  return [...text.matchAll(fence)].map((match) => ({
    line: text.slice(0, match.index).split('\n').length,
    code: match[1],
  }));
}

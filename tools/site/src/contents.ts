// What the site is made from. It is all found by looking, so a new page or package needs no line here.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './paths.js';

interface Manifest {
  readonly name: string;
  readonly exports: Record<string, string | { '@enumbers/source': string }>;
  readonly dependencies?: Record<string, string>;
}

export interface Page {
  readonly file: string;
  readonly title: string;
  readonly group: 'Manual' | 'Packages';
  /** Its address in the site, without `.html`. It follows the file's name, which outlasts a title. */
  readonly address: string;
}

export interface EntryPoint {
  readonly file: string;
  /** What a program imports. */
  readonly specifier: string;
}

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');
const manifestOf = (folder: string): Manifest => JSON.parse(read(`packages/${folder}/package.json`));

function packagesWith(file: string): string[] {
  return readdirSync(join(ROOT, 'packages')).filter((folder) => existsSync(join(ROOT, 'packages', folder, file)));
}

function pageOf(path: string, group: Page['group'], address: string): Page {
  const title = /^# (.+)/m.exec(read(path))?.[1]?.replaceAll('`', '') ?? basename(path);
  return { file: join(ROOT, path), title, group, address };
}

/** The manual is in the order of the README's table of it, which is where the README last links to each page. */
export function pages(): Page[] {
  const readme = read('README.md');
  const rank = (name: string): number => readme.lastIndexOf(`(docs/${name})`) + 1 || readme.length;
  const topics = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  topics.sort((a, b) => rank(a) - rank(b));
  return [
    { ...pageOf('README.md', 'Manual', 'manual/index'), title: 'Getting started' },
    ...topics.map((name) => pageOf(`docs/${name}`, 'Manual', `manual/${basename(name, '.md')}`)),
    pageOf('CONTRIBUTING.md', 'Manual', 'manual/contributing'),
    ...packagesWith('README.md').map((name) => pageOf(`packages/${name}/README.md`, 'Packages', `packages/${name}`)),
  ];
}

/** Those of `enumbers`, which exports all that is public in its dependencies, and then those of the other packages. */
export function entryPoints(): EntryPoint[] {
  const { dependencies = {} } = manifestOf('enumbers');
  const all = [...new Set(['enumbers', ...packagesWith('package.json')])].flatMap((folder) => {
    const { name, exports } = manifestOf(folder);
    if (name in dependencies) return [];
    return Object.entries(exports).flatMap(([subpath, target]) =>
      typeof target === 'string' || subpath === './internal'
        ? []
        : [{ file: join(ROOT, 'packages', folder, target['@enumbers/source']), specifier: name + subpath.slice(1) }],
    );
  });
  // A file that has several specifiers goes by its first.
  return all.filter(({ file }, index) => all.findIndex((entry) => entry.file === file) === index);
}

// A user's project outside the repository, and the ways in which it uses what it has installed.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { run } from '../dist/run.js';
import { tarballPath } from '../dist/tarballs.js';
import { entryPoints, filesBelow, ROOT, withDependencies } from '../dist/workspace.js';

export function install(project, ...specs) {
  if (!existsSync(join(project, 'package.json'))) writeFileSync(join(project, 'package.json'), '{"private":true}');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
}

/** Installs a package and its dependencies. Being offline, npm cannot make up for one that is not declared. */
export function installOffline(project, name, tarballs) {
  install(project, '--offline', ...withDependencies(name).map((item) => tarballPath(item, tarballs)));
}

export function writeFiles(project, files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
}

/** Runs an ES module, and gives what it prints. */
export function evaluate(project, code) {
  return run(project, process.execPath, '--input-type=module', '--eval', code).trim();
}

/** The public entry points that need no optional peer, and those that are named after the peer they need. */
export function splitEntryPoints(item) {
  const peers = Object.keys(item.manifest.peerDependencies ?? {});
  const all = entryPoints(item).flatMap(({ specifier, name }) => (name === 'internal' ? [] : [specifier]));
  const needingPeer = all.filter((specifier) => peers.includes(specifier.split('/').at(-1)));
  return { plain: all.filter((specifier) => !needingPeer.includes(specifier)), needingPeer };
}

/** The optional peers, at the lowest versions that the package says it works with. */
export function lowestPeers({ manifest }) {
  return Object.entries(manifest.peerDependencies).map(([name, range]) => `${name}@${range.replace(/^[~^]/, '')}`);
}

/** Checks that `import` and `require` give the very same exports, and gives their names for each specifier. */
export function load(project, specifiers) {
  const code = `
    import assert from 'node:assert';
    import { createRequire } from 'node:module';
    const names = {};
    for (const specifier of ${JSON.stringify(specifiers)}) {
      const required = createRequire(process.cwd() + '/')(specifier);
      const imported = await import(specifier);
      names[specifier] = Object.keys(imported);
      for (const name of names[specifier]) assert.strictEqual(required[name], imported[name]);
    }
    console.log(JSON.stringify(names));`;
  return JSON.parse(evaluate(project, code));
}

/** Compiles files strictly, with the installed declarations checked too, and no types of Node's unless asked for. */
export function typeCheck(project, files, options = {}) {
  writeFiles(project, files);
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    noEmit: true,
    module: 'nodenext',
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    ...options,
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: Object.keys(files) }));
  run(project, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'));
}

/** The declarations of the CBOR codecs mention Node's types. */
export const NODE_TYPES = { types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] };

/** Loads entry points, and has tsc find a declaration for each name they export, from ESM and from CommonJS. */
export function expectUsable(project, specifiers, options = {}) {
  const names = load(project, specifiers);
  const uses = specifiers.map((specifier, index) => {
    expect(names[specifier], specifier).not.toEqual([]);
    return `export const use${index} = [${names[specifier].map((name) => `entry${index}.${name}`)}];`;
  });
  const program = (importing) => [...specifiers.map(importing), ...uses].join('\n');
  const files = {
    'use.mts': program((specifier, index) => `import * as entry${index} from '${specifier}';`),
    'use.cts': program((specifier, index) => `import entry${index} = require('${specifier}');`),
  };
  typeCheck(project, files, options);
  return names;
}

/** Every bundle that has code of its own names a map, and every map names sources that are there. */
export function expectSourceMaps(folder) {
  const built = filesBelow(join(folder, 'dist')).filter((file) => !file.endsWith('.map'));
  expect(built).not.toEqual([]);
  for (const path of built.map((file) => join(folder, 'dist', file))) {
    const text = readFileSync(path, 'utf8');
    const mapName = text.match(/^\/\/# sourceMappingURL=(.+)$/m)?.[1];
    if (/^(declare )?(class|function) /m.test(text)) expect(mapName, path).toBeDefined();
    if (!mapName) continue;
    const { sources } = JSON.parse(readFileSync(join(dirname(path), mapName), 'utf8'));
    const missing = sources.filter((source) => !existsSync(join(dirname(path), source)));
    expect(missing, path).toEqual([]);
  }
}

export function expectLiveLinks(folder) {
  const links = readFileSync(join(folder, 'README.md'), 'utf8').matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)\s]*\)/g);
  const dead = [...links]
    .map(([, link]) => link)
    .filter((link) => link.startsWith('..') || !existsSync(join(folder, link)));
  expect(dead).toEqual([]);
}

export function expectCommand(project, version) {
  const command = join(project, 'node_modules/.bin/enumbers');
  expect(run(project, command, '0.1 + 0.2')).toBe('0.3\n');
  expect(run(project, command, '--version')).toContain(version);
}

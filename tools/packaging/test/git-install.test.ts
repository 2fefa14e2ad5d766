import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BUDGETS } from '../dist/budgets.js';
import { bundle } from '../dist/bundle.js';
import { copyRepository, createScratch } from '../dist/scratch.js';
import { packageNamed } from '../dist/workspace.js';
import {
  evaluate,
  expectCommand,
  expectLiveLinks,
  expectSourceMaps,
  expectUsable,
  install,
  load,
  lowestPeers,
  NODE_TYPES,
  splitEntryPoints,
  typeCheck,
} from './project.js';

const scratch = createScratch();
const project = scratch.folder();
const enumbers = packageNamed('enumbers');
const { plain, needingPeer } = splitEntryPoints(enumbers);

beforeAll(() => {
  const repository = copyRepository(scratch);
  expect(existsSync(join(repository, 'dist'))).toBe(false);
  install(project, `git+${pathToFileURL(repository)}`);
}, 600_000);
afterAll(scratch.remove, 120_000);

test('it is one package, with source maps and links that resolve', () => {
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['enumbers']);
  expectSourceMaps(join(project, 'node_modules/enumbers'));
  expectLiveLinks(join(project, 'node_modules/enumbers'));
});

test('it exports what packages/enumbers does, with types', () => {
  expect(expectUsable(project, plain)).toEqual(load(enumbers.folder, plain));
});

test('EDecimal works, and its types are checked', () => {
  const imports = "import { EDecimal } from 'enumbers';";
  expect(evaluate(project, `${imports} console.log(EDecimal.from('0.1').add('0.2').toString());`)).toBe('0.3');
  typeCheck(project, { 'wrong.mts': `${imports}\n// @ts-expect-error\nEDecimal.One.add(true);` });
});

test('the command is installed', () => {
  expectCommand(project, enumbers.manifest.version);
});

test.each(BUDGETS)('a bundle of $name is as small as from the packages', ({ name, from: [, specifier] }) => {
  const expected = bundle(enumbers.folder, name, specifier);
  const actual = bundle(project, name, specifier);
  expect(actual.modules).toHaveLength(expected.modules.length);
  expect(actual.minified).toBeLessThan(expected.minified * 1.01);
});

test('it works with its optional peers', () => {
  install(project, '--omit=optional', ...lowestPeers(enumbers));
  expect(expectUsable(project, needingPeer, NODE_TYPES)).toEqual(load(enumbers.folder, needingPeer));
});

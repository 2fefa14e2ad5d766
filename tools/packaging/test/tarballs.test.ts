import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { afterAll, describe, expect, inject, test } from 'vitest';
import { createScratch } from '../dist/scratch.js';
import { tarballPath } from '../dist/tarballs.js';
import { filesBelow, ROOT, readPackages, withDependencies } from '../dist/workspace.js';
import {
  evaluate,
  expectCommand,
  expectLiveLinks,
  expectSourceMaps,
  expectUsable,
  install,
  installOffline,
  lowestPeers,
  NODE_TYPES,
  splitEntryPoints,
  typeCheck,
} from './project.js';

const scratch = createScratch();
const tarballs = inject('tarballs');
const packages = readPackages();
const projects = new Map();

/** A project with one package and its dependencies. */
function projectWith(name) {
  if (!projects.has(name)) {
    const project = scratch.folder();
    installOffline(project, name, tarballs);
    projects.set(name, project);
  }
  return projects.get(name);
}

afterAll(scratch.remove, 120_000);

describe.each(packages.map((item) => [item.manifest.name, item]))('%s', (name, item) => {
  const installed = () => join(projectWith(name), 'node_modules', name);
  const { plain, needingPeer } = splitEntryPoints(item);

  test('holds its sources, their output, a README and the licence, and nothing else', () => {
    const sources = filesBelow(join(item.folder, 'src'));
    const data = item.manifest.exports['./vectors/*'] ? filesBelow(join(item.folder, 'vectors')) : [];
    const expected = ['LICENSE', 'README.md', 'package.json'];
    expected.push(...sources.map((file) => `src/${file}`), ...data.map((file) => `vectors/${file}`));
    const actual = filesBelow(installed()).filter((file) => file !== 'CHANGELOG.md' && !file.startsWith('dist/'));
    expect(actual.sort()).toEqual(expected.sort());
    expect(readFileSync(join(installed(), 'LICENSE'), 'utf8')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
    expectSourceMaps(installed());
  });

  test('has no dead link in its README', () => expectLiveLinks(installed()));

  test('publishes no internal type', () => {
    const declarations = filesBelow(installed()).filter((file) => /\.d\.c?ts$/.test(file));
    expect(declarations).toContain('dist/index.d.cts');
    for (const file of declarations)
      expect(readFileSync(join(installed(), file), 'utf8'), file).not.toMatch(/[@/]internal|^ +(private|protected) /m);
  });

  test('passes publint', async () => {
    const { messages, pkg } = await publint({ pkgDir: installed(), pack: false, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('passes attw, in its strict profile', async () => {
    const analysis = await checkPackage(createPackageFromTarballData(readFileSync(tarballPath(item, tarballs))));
    expect(analysis.types).toEqual({ kind: 'included' });
    expect(analysis.problems).toEqual([]);
  });

  test('works through import, require and tsc with only its own dependencies', () => {
    expect(readdirSync(join(projectWith(name), 'node_modules')).filter((entry) => /^cbor/.test(entry))).toEqual([]);
    expectUsable(projectWith(name), plain);
  });

  if (needingPeer.length > 0) {
    test('works with its optional peers', () => {
      const project = scratch.folder();
      const own = withDependencies(name).map((dependency) => tarballPath(dependency, tarballs));
      install(project, '--omit=optional', ...own, ...lowestPeers(item));
      expectUsable(project, needingPeer, NODE_TYPES);
    });
  }
});

test('the enumbers command is installed', () => {
  expectCommand(projectWith('enumbers'), withDependencies('enumbers')[0].manifest.version);
});

test('a number type does not bring in the others', () => {
  const types = ['edecimal', 'efloat', 'rational'];
  for (const type of types) {
    const installed = readdirSync(join(projectWith(`@enumbers/${type}`), 'node_modules/@enumbers'));
    expect(installed.filter((name) => types.includes(name))).toEqual([type]);
  }
});

test('numbers from two installed versions mix, for tsc and when run', () => {
  const project = scratch.folder();
  const other = join(project, 'other');
  for (const folder of [project, other]) {
    cpSync(join(projectWith('enumbers'), 'node_modules'), join(folder, 'node_modules'), { recursive: true });
  }
  // tsc takes two copies with one name and version for the same package.
  for (const { manifest } of withDependencies('enumbers')) {
    const path = join(other, 'node_modules', manifest.name, 'package.json');
    writeFileSync(path, JSON.stringify({ ...manifest, version: '999.0.0' }));
  }
  writeFileSync(join(other, 'index.mts'), "export * from 'enumbers';");
  const program = `
    import { EDecimal, EFloat, EInteger, ERational, Quantity, math, EContext } from 'enumbers';
    import * as other from './other/index.mjs';
    const operands = [other.EInteger.from(2), other.EDecimal.from(2), other.EFloat.from(2), other.ERational.from(2)];
    console.log(Object.is(EDecimal, other.EDecimal));
    for (const two of operands) {
      const sums = [EInteger.One.add(two), EDecimal.One.add(two), EFloat.One.add(two), ERational.One.add(two)];
      const eight = math.pow(EDecimal.from(two), 3, EContext.Decimal64);
      console.log(sums.every((sum) => sum.eq(3) && two.lt(sum)), eight.eq(8), Quantity.from(1).add(two).value.eq(3));
    }
    // @ts-expect-error An object that is no number is still refused.
    export const refused = () => EDecimal.One.add({});`;
  typeCheck(project, { 'mix.mts': program }, { noEmit: false, lib: ['es2022', 'dom'] });
  expect(evaluate(project, "import './mix.mjs';")).toBe(`false${'\ntrue true true'.repeat(4)}`);
});

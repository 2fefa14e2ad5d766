import { expect, test } from 'vitest';
import { measure, tabulate } from '../dist/budgets.js';
import { bundle } from '../dist/bundle.js';
import { packageNamed, withDependencies } from '../dist/workspace.js';
import { load, splitEntryPoints } from './project.js';

const { folder } = packageNamed('enumbers');
const subpathOf = (specifier) => specifier.replace(/^(@enumbers\/)?[^/]+/, '');

test('no bundle is over its ceiling', () => {
  const measurements = measure();
  console.log(tabulate(measurements));
  expect(measurements.filter(({ size, ceiling }) => size > ceiling)).toEqual([]);
});

test('a name from enumbers brings in no more than it does from its own package', () => {
  const [umbrella, ...parts] = withDependencies('enumbers').map((item) => splitEntryPoints(item).plain);
  const own = Object.entries(load(folder, parts.flat()));
  const namespaces = ['bigint', 'math', 'spec'];
  const larger = [];
  for (const [specifier, names] of Object.entries(load(folder, umbrella))) {
    const subpath = subpathOf(specifier);
    // A subpath re-exports one module whole, so its first name speaks for the rest.
    for (const name of subpath ? names.slice(0, 1) : names.filter((key) => !namespaces.includes(key))) {
      const homes = own.filter(([, exported]) => exported.includes(name)).map(([candidate]) => candidate);
      const home = homes.find((at) => subpathOf(at) === subpath) ?? homes.find((at) => at.endsWith(subpath));
      const expected = bundle(folder, name, home);
      const actual = bundle(folder, name, specifier);
      const extra = actual.modules.filter((path) => !expected.modules.includes(path));
      // Minified names differ a little with the order of the modules.
      if (extra.length > 0 || actual.minified > expected.minified * 1.01 + 10) {
        larger.push(`${name} from ${specifier}: ${actual.minified} bytes for ${expected.minified}, with [${extra}]`);
      }
    }
  }
  expect(larger).toEqual([]);
});

// The drop-in under decimal.js's name, beneath packages that were written for decimal.js.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { run } from '../dist/run.js';
import { createScratch } from '../dist/scratch.js';
import { tarballPath } from '../dist/tarballs.js';
import { filesBelow, withDependencies } from '../dist/workspace.js';
import { evaluate, install, typeCheck, writeFiles } from './project.js';

const scratch = createScratch();
const project = scratch.folder();
const tool = (path) => join(import.meta.dirname, '../node_modules', path);
const SPECIFIERS = ['', '/decimal', '/decimal.js', '/decimal.mjs'].map((subpath) => `decimal.js${subpath}`);
// decimal.js gives 707106781186547.5244.
const [ANGLE, TANGENT] = ['1.5707963267948966192', '31926755792808630288'];

beforeAll(() => {
  const specOf = (item) => `file:${tarballPath(item, inject('tarballs'))}`;
  const [dropIn, ...beneath] = withDependencies('@enumbers/decimal-js');
  const manifest = {
    dependencies: {
      jsdom: '26.1.0',
      mathjs: '15.3.0',
      ...Object.fromEntries(beneath.map((item) => [item.manifest.name, specOf(item)])),
    },
    overrides: { 'decimal.js': specOf(dropIn) },
  };
  writeFiles(project, { 'package.json': JSON.stringify(manifest) });
  install(project);
}, 180_000);
afterAll(scratch.remove, 120_000);

test('it is the only decimal.js, and the same constructor by every way in', () => {
  const copies = filesBelow(project).filter((file) => file.endsWith('/decimal.js/package.json'));
  expect(copies.map((file) => JSON.parse(readFileSync(join(project, file), 'utf8')).name)).toEqual([
    '@enumbers/decimal-js',
  ]);
  const code = `
    import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const all = new Set();
    for (const specifier of ${JSON.stringify(SPECIFIERS)}) {
      const [required, imported] = [require(specifier), await import(specifier)];
      for (const each of [required, required.Decimal, required.default, imported.Decimal, imported.default]) all.add(each);
    }
    console.log([...all].map((Decimal) => Decimal('0.1').plus(0.2)).join(), require('decimal.js/package.json').name);`;
  expect(evaluate(project, code)).toBe('0.3 @enumbers/decimal-js');
});

test('mathjs works on it', () => {
  const code = `
    import assert from 'node:assert';
    import { all, create } from 'mathjs';
    const math = create(all, { number: 'BigNumber', precision: 20 });
    const { bignumber, evaluate } = math;
    const shows = (formula, text) => assert.strictEqual(math.format(evaluate(formula)), text);
    assert.strictEqual(evaluate('tan(${ANGLE})').toString(), '${TANGENT}');
    shows('0.1 + 0.2', '0.3');
    shows('-7 mod 3', '2');
    shows('20!', '2.43290200817664e+18');
    shows('2 inch to cm', '5.08 cm');
    shows('det([1.5, 2; 3, 5])', '1.5');
    shows('[~5, -6 & 13, -6 | 3, 5 ^| -3, 1 << 10]', '[-6, 8, -5, -8, 1024]');
    shows('[round(2.675, 2), floor(-1.5), nthRoot(-27, 3), log2(8)]', '[2.68, -2, -3, 3]');
    assert.strictEqual(math.format(bignumber('12345.678'), { notation: 'engineering', precision: 4 }), '12.35e+3');
    assert.strictEqual(math.format(bignumber(255), { notation: 'hex' }), '0xff');
    assert.deepStrictEqual(evaluate('0.15 * 2'), bignumber('0.3'));
    assert(math.parse('0.30 x').equals(math.parse('0.3 x')) && !math.parse('0.3 x').equals(math.parse('0.4 x')));
    assert(math.deepEqual(evaluate('[0.5 * 2, 100]'), evaluate('[1, 1e2]')));
    const stored = JSON.stringify(evaluate('1 / 8'));
    assert.strictEqual(stored, '{"mathjs":"BigNumber","value":"0.125"}');
    assert.deepStrictEqual(JSON.parse(stored, math.reviver), math.clone(bignumber(0.125)));
    math.config({ precision: 30 });
    console.log(math.typeOf(evaluate('1 / 3')), evaluate('1 / 3').sd());`;
  expect(evaluate(project, code)).toBe('BigNumber 30');
});

test('jsdom checks the step of an input with it', () => {
  const code = `
    import { JSDOM } from 'jsdom';
    const input = new JSDOM('<input type="number" min="0.1" step="0.1">').window.document.querySelector('input');
    const fits = (value) => !Object.assign(input, { value }).validity.stepMismatch;
    console.log(fits('0.3'), fits('0.35'), fits('0.2'), (input.stepUp(), input.value));`;
  expect(evaluate(project, code)).toBe('true false true 0.3');
});

test('Jest requires the constructor', () => {
  const code = `
    const Decimal = require('decimal.js');
    test('tan', () => expect(new Decimal('${ANGLE}').tan()).toEqual(Decimal.default('${TANGENT}.0')));`;
  writeFiles(project, { 'required.test.js': code });
  for (const jest of ['jest', 'jest-29']) {
    const args = [tool(`${jest}/bin/jest.js`), '--json', '--cacheDirectory', scratch.folder()];
    expect(JSON.parse(run(project, process.execPath, ...args)).numPassedTests).toBe(1);
  }
});

test('bundlers give one constructor to import and to require', async () => {
  writeFiles(project, {
    'required.cjs': "exports.Required = require('decimal.js');",
    'app.mjs': `
      import Decimal from 'decimal.js';
      import { Required } from './required.cjs';
      console.log(Required === Decimal, new Required('${ANGLE}').tan().toString());`,
  });
  buildSync({ absWorkingDir: project, entryPoints: ['app.mjs'], bundle: true, outfile: 'esbuild.mjs' });
  const lib = { entry: 'app.mjs', formats: ['es'], fileName: () => 'vite.mjs' };
  await build({ root: project, configFile: false, logLevel: 'silent', build: { lib } });
  expect(evaluate(project, "import './esbuild.mjs'; import './dist/vite.mjs';")).toBe(
    `true ${TANGENT}\ntrue ${TANGENT}`,
  );
});

const PROGRAM = `
  const rounding: Decimal.Rounding = Decimal.ROUND_HALF_EVEN;
  const modulo: Decimal.Modulo = Decimal.EUCLID;
  const config: Decimal.Config = { precision: 5, rounding, modulo };
  const Five: Decimal.Constructor = Decimal.clone(config).set({ defaults: true });
  const Same: typeof Decimal = Decimal;
  class Money extends Decimal {
    constructor(value: Decimal.Value, readonly currency: string) { super(value); }
    toString(): string { return super.toFixed(2) + this.currency; }
  }
  export function total(values: Decimal.Value[], other: unknown): Decimal.Instance {
    const sum: Decimal = Decimal.sum(...values).plus(new Money(1, 'EUR')).times(new Five(2)).minus(Same(1));
    if (other instanceof Decimal || Decimal.isDecimal(other)) return other.toDP(other.d[0] + other.e + other.s, Five.rounding);
    // @ts-expect-error There is no such mode.
    return sum.toDP(2, 9);
  }`;
const programs = (imports) =>
  Object.fromEntries(Object.entries(imports).map(([file, line]) => [file, `${line};${PROGRAM}`]));

test('programs for decimal.js compile, as ES modules and as CommonJS', () => {
  const files = programs({
    'default.mts': "import Decimal from 'decimal.js'",
    'named.mts': "import { Decimal } from 'decimal.js/decimal.mjs'",
    'default.cts': "import Decimal from 'decimal.js'",
    'named.cts': "import { Decimal } from 'decimal.js/decimal'",
    'required.cts': "import Decimal = require('decimal.js')",
  });
  const mixed = `
    import { Decimal } from 'decimal.js';
    import { total } from './default.cjs';
    declare module 'decimal.js' { interface Decimal { toMoney(): string } }
    Decimal.prototype.toMoney = function () { return this.toFixed(2); };
    export const text: string = total([new Decimal(1)], 0).plus(1).toMoney();`;
  typeCheck(project, { ...files, 'mixed.mts': mixed });
});

test('they compile and run in a classic project, under TypeScript 5', () => {
  const files = programs({
    'default.ts': "import Decimal from 'decimal.js'",
    'named.ts': "import { Decimal } from 'decimal.js/decimal'",
  });
  const compilerOptions = { module: 'commonjs', target: 'es5', strict: true, skipDefaultLibCheck: true, types: [] };
  writeFiles(project, { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions, files: Object.keys(files) }) });
  run(project, process.execPath, tool('typescript-5/bin/tsc'));
  const code =
    "['./default.js', './named.js'].map((file) => require(file).total([1], require('decimal.js')(1.25))).join()";
  expect(run(project, process.execPath, '--print', code)).toBe('1.25,1.25\n');
});

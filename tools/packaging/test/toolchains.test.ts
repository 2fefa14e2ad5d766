// The tarballs under the test runners, compilers and frameworks that users have.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { build } from 'vite';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { run } from '../dist/run.js';
import { createScratch } from '../dist/scratch.js';
import { evaluate, installOffline, typeCheck, writeFiles } from './project.js';

const scratch = createScratch();
const project = scratch.folder();
const tool = (path) => realpathSync(join(import.meta.dirname, '../node_modules', path));
const LIBRARIES = ['immer', 'zod', 'decimal.js', 'big.js', '@types/big.js', 'bignumber.js', 'fraction.js', 'bson'];

beforeAll(() => {
  installOffline(project, 'enumbers', inject('tarballs'));
  for (const name of [...LIBRARIES, 'ts-jest']) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(tool(name), link, 'junction');
  }
});
afterAll(scratch.remove, 120_000);

/** Runs these test files alone, and gives all that Jest printed. A hang ends as a failure. */
function jest(name, files, ...args) {
  writeFiles(project, files);
  const options = { cwd: project, encoding: 'utf8', timeout: 90_000 };
  const cache = ['--cacheDirectory', scratch.folder()];
  const { stdout, stderr } = spawnSync(process.execPath, [tool(`${name}/bin/jest.js`), ...cache, ...args], options);
  for (const file of Object.keys(files)) rmSync(join(project, file));
  return stdout + stderr;
}

const ASSERTIONS = `
  test('numbers', () => {
    expect(EDecimal.from('0.1').add('0.2')).toEqual(EDecimal.from('0.3'));
    expect(EDecimal.from('0.30')).not.toEqual(EDecimal.from('0.3'));
    expect(exp(EDecimal.One, EContext.forPrecision(5)).toString()).toBe('2.7183');
    expect(all.EDecimal).toBe(EDecimal);
  });`;
const IMPORTS = `
  import { EContext, EDecimal } from '@enumbers/edecimal';
  import * as all from 'enumbers';
  import { exp } from 'enumbers/math';`;
const CLASSIC = { module: 'commonjs', target: 'es2020', lib: ['es2020'], esModuleInterop: true, strict: true };

test.each(['jest', 'jest-29'])('%s loads it with no configuration', (name) => {
  const code = `
    const { EContext, EDecimal } = require('@enumbers/edecimal');
    const all = require('enumbers');
    const { exp } = require('enumbers/math');
    ${ASSERTIONS}`;
  expect(jest(name, { 'plain.test.js': code })).toMatch(/^Tests: +1 passed, 1 total/m);
});

test('ts-jest compiles and runs it', () => {
  const files = {
    'typed.test.ts': `declare const test: any, expect: any; ${IMPORTS} ${ASSERTIONS}`,
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...CLASSIC, types: [] }, files: ['typed.test.ts'] }),
  };
  expect(jest('jest', files, '--preset=ts-jest')).toMatch(/^Tests: +1 passed, 1 total/m);
});

test("Jest 29's workers report a failing toEqual on a long value, given workerThreads", () => {
  const code = `
    const { EDecimal } = require('@enumbers/edecimal');
    test('long', () => expect(EDecimal.from('1'.repeat(60))).toEqual(EDecimal.from('2'.repeat(60))));`;
  const files = { 'a.test.js': code, 'b.test.js': code, 'jest.config.json': '{ "workerThreads": true }' };
  const output = jest('jest-29', files, '--maxWorkers=2');
  expect(output).toMatch(/^Tests: +2 failed, 2 total/m);
  expect(output).not.toContain('serialize a BigInt');
});

test('a classic CommonJS tsconfig finds the entry points, under TypeScript 5', () => {
  const code = `${IMPORTS} export const text = exp(all.EDecimal.One.add(EDecimal.One), EContext.forPrecision(3)).toString();`;
  const tsconfig = { compilerOptions: { ...CLASSIC, types: [] }, files: ['classic.ts'] };
  writeFiles(project, { 'classic.ts': code, 'tsconfig.json': JSON.stringify(tsconfig) });
  run(project, process.execPath, tool('typescript-5/bin/tsc'));
  expect(run(project, process.execPath, '--print', "require('./classic.js').text")).toBe('7.39\n');
});

test('Vite builds one copy, however it is asked for, and leaves out what is not used', async () => {
  writeFiles(project, {
    'required.cjs': "exports.Required = require('@enumbers/edecimal').EDecimal;",
    'app.mjs': `
      import { EDecimal } from 'enumbers';
      import { Required } from './required.cjs';
      console.log(Required === EDecimal, EDecimal.from('0.1').add('0.2').toString());`,
  });
  const lib = { entry: 'app.mjs', formats: ['es'], fileName: 'app' };
  const [{ output }] = await build({ root: project, configFile: false, logLevel: 'silent', build: { lib } });
  expect(evaluate(project, `import './dist/${readdirSync(join(project, 'dist'))[0]}';`)).toBe('true 0.3');
  expect(output[0].code).toContain('divideToPlaces');
  expect(output[0].code).not.toMatch(/toRepeatingString|withRelativeBound|toHexString/);
});

test("the types suit immer, zod and other libraries' numbers, and are the same from both kinds of module", () => {
  const program = `
    import Big from 'big.js';
    import { BigNumber } from 'bignumber.js';
    import { Decimal128 } from 'bson';
    import { Decimal } from 'decimal.js';
    import { EContext, EDecimal, EFloat, EInteger, ERational, Quantity } from 'enumbers';
    import Fraction from 'fraction.js';
    import { produce } from 'immer';
    import { z } from 'zod';
    import { half } from './required.cjs';

    const types = { total: EDecimal, float: EFloat, count: EInteger, share: ERational, mass: Quantity, ctx: EContext };
    const schema = z.object({
      total: z.instanceof(EDecimal), float: z.instanceof(EFloat), count: z.instanceof(EInteger),
      share: z.instanceof(ERational), mass: z.instanceof(Quantity), ctx: z.instanceof(EContext),
    });
    const state = schema.parse({
      total: half, float: EFloat.One, count: EInteger.One, share: ERational.One, mass: Quantity.from('1.0(1)'), ctx: EContext.Decimal64,
    });
    const same = (total: EDecimal, ...rest: [EFloat, EInteger, ERational, Quantity, EContext]): EDecimal => total;
    const next = produce(state, (draft) => {
      draft.total = same(draft.total, draft.float, draft.count, draft.share, draft.mass, draft.ctx).add(same(half, draft.float, draft.count, draft.share, draft.mass, draft.ctx));
    });
    const others = [new Decimal(1), new Big(1), new BigNumber(1), new Fraction(1), Decimal128.fromString('1')];
    console.log(others.reduce<EDecimal>((sum, one) => sum.add(one), next.total).toString(), next.mass.toString());

    type Field = 'coef' | 'expo' | 'format' | 'num' | 'den' | 'order' | 'comparand' | 'state';
    const hidden: [Field & (keyof EDecimal | keyof EFloat | keyof EInteger | keyof ERational | keyof Quantity)] extends [never] ? true : false = true;
    // @ts-expect-error The types are still told apart.
    export const wrong: EDecimal = EFloat.One;`;
  const required = "import { EDecimal } from 'enumbers'; export const half: EDecimal = EDecimal.from('0.5');";
  const options = { noEmit: false, skipLibCheck: true, lib: ['es2022', 'dom'] };
  typeCheck(project, { 'state.mts': program, 'required.cts': required }, options);
  expect(evaluate(project, "import './state.mjs';")).toBe('6.0 1.00(10)');
});

test('an editor strikes out equals with text, a number or a bigint, and no other', () => {
  const operands = ["'1'", '1', '1n', 'x', 'x as unknown', 'x as any'];
  const calls = ['EDecimal', 'EFloat', 'EInteger', 'ERational', 'Quantity'].flatMap((type) =>
    operands.map((operand) => `{ const x = all.${type}.from(1); x.equals(${operand}); }`),
  );
  writeFiles(project, { 'edited.mts': `import * as all from 'enumbers';\n${calls.join('\n')}` });
  const file = join(project, 'edited.mts');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const struck = service
    .getSuggestionDiagnostics(file)
    .filter(({ reportsDeprecated }) => reportsDeprecated)
    .map(({ file, start }) => calls[file.getLineAndCharacterOfPosition(start).line - 1]);
  expect(struck).toEqual(calls.filter((call) => /equals\(['1]/.test(call)));
});

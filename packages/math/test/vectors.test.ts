import { readVectors } from '@enumbers/conformance-vectors/suites';
import { EContext, EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import * as math from '@enumbers/math';
import { expect, test } from 'vitest';
import { expectConformance } from '../../conformance-vectors/test/expect-conformance.js';
import { functions, implementation } from './implementation.js';

test.each(['math-binary', 'math-decimal'])('%s agrees with MPFR, and has every function', (name) => {
  const { cases } = readVectors(name);
  expectConformance(name, cases, implementation);
  const exported = Object.keys(math).filter((key) => !key.endsWith('Error'));
  expect([...new Set(cases.map(({ op }) => op))].sort()).toEqual(exported.sort());
});

test("decimal zeros, infinities and NaNs are MPFR's too, but raise no DivideByZero", () => {
  const isSpecial = (text) => /Infinity|NaN|0x0p/.test(text);
  const cases = readVectors('math-binary').cases.filter(
    ({ op, args, context, result }) => op !== 'pow' && !context.eMax && [...args, result].some(isSpecial),
  );
  expect(cases.length).toBeGreaterThan(300);
  for (const { op, args, result, flags } of cases) {
    const ctx = EContext.forPrecision(40).withBlankFlags();
    const value = functions[op](...args.map((text) => EDecimal.from(EFloat.from(text))), ctx);
    expect([op, args, EFloat.from(value, EContext.Binary64).toHexString()]).toEqual([op, args, result]);
    expect(EContext.flagNames(ctx.flags).filter((flag) => flag !== 'Rounded')).toEqual(
      flags.filter((flag) => flag !== 'DivideByZero'),
    );
  }
});

import { readParseNumber, readVectors, suitesFolder } from '@enumbers/conformance-vectors/suites';
import { EContext, EFloat } from '@enumbers/efloat';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectConformance } from '../../conformance-vectors/test/expect-conformance.js';
import { implementation } from './implementation.js';

const { Binary16, Binary32, Binary64 } = EContext;
const runs = { numRuns: 3000 };

test('agrees with exact fractions and MPFR', () => {
  expectConformance('binary vectors', readVectors('binary').cases, implementation);
});

describe.each([
  ['Binary64', Binary64, fc.oneof(fc.double(), fc.double({ min: -10, max: 10 }), fc.integer()), (value) => value],
  // A double holds more than twice a single's bits, so rounding these results twice cannot err.
  ['Binary32', Binary32, fc.oneof(fc.float(), fc.float({ min: -10, max: 10 })), Math.fround],
])('%s matches the machine', (_, ctx, value, narrow) => {
  test.each([
    ['add', (a, b) => a + b],
    ['subtract', (a, b) => a - b],
    ['multiply', (a, b) => a * b],
    ['divide', (a, b) => a / b],
  ])('%s', (name, native) => {
    fc.assert(
      fc.property(value, value, (a, b) => {
        expect(EFloat.from(a)[name](b, ctx).toDouble()).toBe(narrow(native(a, b)));
      }),
      runs,
    );
  });

  test('sqrt, remainder and order', () => {
    fc.assert(
      fc.property(value, value, (a, b) => {
        const x = EFloat.from(a);
        expect(x.sqrt(ctx).toDouble()).toBe(narrow(Math.sqrt(a)));
        expect(x.remainder(b).toDouble()).toBe(a % b);
        expect(x.remainder(b, ctx).toDouble()).toBe(a % b);
        expect([x.lt(b), x.eq(EFloat.from(b)), x.gte(EFloat.from(b))]).toEqual([a < b, a === b, a >= b]);
      }),
      runs,
    );
  });
});

test('every binary16 pattern round-trips, and its neighbour is the next pattern', () => {
  for (let bits = 0; bits < 0x10000; bits++) {
    const x = EFloat.fromHalfBits(bits);
    if (x.toHalfBits() !== bits) expect.fail(`${bits} came back as ${x.toHalfBits()}`);
    if (bits < 0x7c00 && x.nextPlus(Binary16).toHalfBits() !== bits + 1) expect.fail(`${bits} has the wrong neighbour`);
  }
});

test('NaN payloads pass through arithmetic, and signaling ones raise Invalid', () => {
  const ctx = Binary64.withBlankFlags();
  expect(EFloat.fromDoubleBits(0xfff8000000000123n).add(1, ctx).toDoubleBits()).toBe(0xfff8000000000123n);
  expect(ctx.flags).toBe(0);
  expect(EFloat.One.multiply(EFloat.fromDoubleBits(0x7ff0000000000123n), ctx).toDoubleBits()).toBe(0x7ff8000000000123n);
  expect(ctx.flags).toBe(EContext.FlagInvalid);
});

test('zeros have the signs of IEEE 754', () => {
  const floor = Binary64.withRounding('floor');
  const results = [
    EFloat.One.subtract(1, Binary64),
    EFloat.One.subtract(1, floor),
    EFloat.Zero.negate(Binary64),
    EFloat.NegativeZero.sqrt(Binary64),
    EFloat.from(-1).multiplyAndAdd(0, -0, Binary64),
  ];
  expect(results.map((x) => x.toDouble())).toEqual([0, -0, -0, -0, -0]);
});

test.skipIf(!suitesFolder())('reads the parse-number strings with one rounding (needs ENUMBERS_SUITES)', () => {
  const cases = readParseNumber(suitesFolder()).map(({ text, half, single, double }) => ({
    id: text,
    op: 'bits',
    args: [text],
    result: `${[half, single, double]}`,
  }));
  expect(cases).toHaveLength(52_977);
  expectConformance('parse-number', cases, ({ args: [text] }) => {
    const read = (ctx) => EFloat.fromString(text, ctx);
    return { result: `${[read(Binary16).toHalfBits(), read(Binary32).toSingleBits(), read(Binary64).toDoubleBits()]}` };
  });
});

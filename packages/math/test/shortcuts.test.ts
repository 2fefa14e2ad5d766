import { EContext, EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { cbrt, log2, log10, pow, root } from '@enumbers/math';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

function outcome(compute, context) {
  const ctx = context.withBlankFlags();
  return [compute(ctx), EContext.flagNames(ctx.flags)];
}

// The simplified arithmetic rounds a long count for the function and not for the method, so it gets room for one.
const context = fc
  .record({
    precision: fc.constantFrom(1, 2, 7, 17, 34, 113, 400),
    rounding: fc.constantFrom('halfEven', 'halfExpand', 'floor', 'expand', 'odd', 'zeroFiveUp', 'none'),
    range: fc.constantFrom({}, { eMin: -40, eMax: 40 }, { eMin: -400, eMax: 400, clamp: true }),
    kind: fc.constantFrom('plain', 'plain', 'simplified', 'cli'),
  })
  .map(({ range, kind, ...options }) =>
    kind === 'cli'
      ? EContext.CliDecimal.withRounding(options.rounding)
      : EContext.create({ ...options, ...range }).withSimplified(kind === 'simplified' && options.precision > 20),
  );

test.each([
  [EDecimal, 10n],
  [EFloat, 2n],
])('a whole power is that of the method, flags included (%#)', (type, radix) => {
  const digits = fc.oneof(
    fc.bigInt(1n, 130n),
    fc.bigInt(1n, 2n ** 130n),
    fc.tuple(fc.bigInt(1n, 9n), fc.constantFrom(3n, 20n, 60n, 2500n), fc.bigInt(-1n, 1n)).map(([lead, zeros, step]) => {
      return lead * radix ** zeros + step;
    }),
  );
  const count = fc.oneof(
    fc.integer({ min: -40, max: 40 }),
    fc.integer({ min: -3000, max: 3000 }),
    fc.constantFrom(2 ** 18 - 1, 2 ** 18, 2 ** 18 + 1, -(2 ** 18)),
  );
  fc.assert(
    fc.property(digits, fc.boolean(), fc.integer({ min: -3, max: 3 }), count, context, (m, negative, at, n, ctx) => {
      const x = type.create(negative ? -m : m, at + 1 - m.toString(Number(radix)).length);
      expect(outcome((c) => pow(x, n, c), ctx)).toEqual(outcome((c) => x.pow(n, c), ctx));
    }),
    { numRuns: 1500 },
  );
});

// From Python's decimal module.
test('an exact fractional power that fills the precision is not clamped', () => {
  const [result, flags] = outcome((ctx) => pow(EDecimal.from('1e766'), '0.5', ctx), EContext.Decimal64);
  expect([`${result}`, flags]).toEqual(['1.000000000000000E+383', ['Inexact', 'Rounded']]);
});

test('an exact fractional power underflows like any other in the simplified arithmetic', () => {
  const ctx = EContext.create({ precision: 9, eMin: -40, eMax: 40 }).withSimplified(true);
  const [result, flags] = outcome((c) => pow(EDecimal.from('1e-30'), '1.5', c), ctx);
  expect([`${result}`, flags]).toEqual(['0', ['Inexact', 'Rounded', 'Subnormal', 'Underflow']]);
});

const wide = EContext.create({ precision: 34, eMin: -999, eMax: 999 });

// Each function is monotonic, which gives the side. An enclosure would need 100,000 digits.
describe.each([
  [EDecimal, -100_000],
  [EFloat, -300_000],
])('long operands a hair from an exact case (%#)', (type, place) => {
  const hair = type.create(1, place);
  const nines = type.create(1, -place);
  test.each([
    ['log2 of 8', (h, ctx) => log2(h.add(8), ctx), 3, 1],
    ['log2 of 1/8', (h, ctx) => log2(h.add(0.125), ctx), -3, 1],
    ['log10 of 1000', (h, ctx) => log10(h.add(1000), ctx), 3, 1],
    ['log of a long whole number', (h, ctx) => (type === EDecimal ? log10 : log2)(nines.add(h.sign), ctx), -place, 1],
    ['cbrt of -27', (h, ctx) => cbrt(h.add(-27), ctx), -3, 1],
    ['9th root of 512', (h, ctx) => root(h.add(512), 9, ctx), 2, 1],
    ['-9th root of 512', (h, ctx) => root(h.add(512), -9, ctx), 0.5, -1],
    ['9 ^ 1.5', (h, ctx) => pow(h.add(9), 1.5, ctx), 27, 1],
    ['4 ^ -0.5', (h, ctx) => pow(h.add(4), -0.5, ctx), 0.5, -1],
    ['-2 ^ 41', (h, ctx) => pow(h.add(-2), 41, ctx), -(2 ** 41), 1],
    ['3 ^ y at 2', (h, ctx) => pow(type.from(3), h.add(2), ctx), 9, 1],
    ['4 ^ y at -0.5', (h, ctx) => pow(type.from(4), h.add(-0.5), ctx), 0.5, 1],
    ['0.25 ^ y at 1.5', (h, ctx) => pow(type.from(0.25), h.add(1.5), ctx), 0.125, -1],
    ['x ^ x at 2', (h, ctx) => pow(h.add(2), h.add(2), ctx), 4, 1],
    ['x ^ y at 4 and 0.5, moving apart', (h, ctx) => pow(h.add(4), h.negate().add(0.5), ctx), 2, -1],
  ])('%s', (_, compute, exact, slope) => {
    for (const h of [hair, hair.negate()]) {
      const [floor, ceil] = ['floor', 'ceil'].map((rounding) => EContext.create({ precision: 34, rounding }));
      const value = type.from(exact);
      const [low, high] = h.sign === slope ? [value, value.nextPlus(wide)] : [value.nextMinus(wide), value];
      expect([compute(h, floor).eq(low), compute(h, ceil).eq(high)]).toEqual([true, true]);
    }
  });
});

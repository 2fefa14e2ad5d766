import { inspect } from 'node:util';
import { EContext, ERounding, ETrapError } from '@enumbers/context';
import { ABOVE_HALF, BELOW_HALF, HALF, roundsAway } from '@enumbers/context/internal';
import { describe, expect, test } from 'vitest';

describe('presets', () => {
  test.each([
    ['Binary16', 11, -14n, 15n],
    ['Binary32', 24, -126n, 127n],
    ['Binary64', 53, -1022n, 1023n],
    ['Binary128', 113, -16382n, 16383n],
    ['Decimal32', 7, -95n, 96n],
    ['Decimal64', 16, -383n, 384n],
    ['Decimal128', 34, -6143n, 6144n],
    ['CliDecimal', 96, -28n, 0n],
  ])('%s', (name, precision, eMin, eMax) => {
    const ctx = EContext[name];
    expect([ctx.precision, ctx.eMin, ctx.eMax, ctx.rounding, ctx.clampNormalExponents]).toEqual([
      precision,
      eMin,
      eMax,
      'halfEven',
      true,
    ]);
  });

  test('without a range', () => {
    const { Basic, Unlimited, UnlimitedHalfEven, BigDecimalJava } = EContext;
    expect([Basic.precision, Basic.rounding, Basic.hasExponentRange(), Basic.eMax]).toEqual([
      9,
      ERounding.HalfUp,
      false,
      0n,
    ]);
    expect([Unlimited.hasMaxPrecision(), UnlimitedHalfEven.rounding]).toEqual([false, 'halfEven']);
    expect([BigDecimalJava.eMin, BigDecimalJava.eMax, BigDecimalJava.adjustExponent]).toEqual([
      1n - 2n ** 31n,
      2n ** 31n,
      false,
    ]);
  });

  test('cannot be changed', () => {
    const ctx = EContext.Decimal128;
    expect(() => Object.assign(ctx, { flags: 1 })).toThrow('withBlankFlags');
    expect(() => Object.assign(ctx, { precision: 1 })).toThrow(TypeError);
    expect(() => Object.assign(EContext, { Decimal128: EContext.Basic })).toThrow(TypeError);
    expect(() => Object.assign(ERounding, { HalfUp: 'trunc' })).toThrow(TypeError);
    for (const key of Reflect.ownKeys(ctx)) expect(Object.isFrozen(ctx[key])).toBe(true);
  });
});

describe('copies', () => {
  test('change one setting', () => {
    const ctx = EContext.Decimal64;
    expect(ctx.withPrecision(34).withBigExponentRange(-6143n, 6144n)).toEqual(EContext.Decimal128);
    expect(ctx.withRounding('ceil')).not.toEqual(ctx);
    expect(ctx.withUnlimitedExponents().clampNormalExponents).toBe(false);
    expect(ctx.withExponentClamp(false).clampNormalExponents).toBe(false);
    expect(ctx.withExponentRange(-(10n ** 30n), 10n ** 30n).eMax).toBe(10n ** 30n);
    expect([ctx.withSimplified(true).isSimplified(), ctx.withPrecisionInBits(true).isPrecisionInBits()]).toEqual([
      true,
      true,
    ]);
    expect(EContext.forPrecisionAndRounding(5, 'odd')).toEqual(EContext.create({ precision: 5, rounding: 'odd' }));
    expect(inspect(ctx)).toContain('precision: 16');
  });

  test('have flags of their own', () => {
    const ctx = EContext.Basic.withBlankFlags();
    ctx.flags = EContext.FlagInexact;
    const copy = ctx.copy();
    ctx.flags = 0;
    expect([copy.flags, copy.withBlankFlags().flags, copy.withNoFlags().hasFlags()]).toEqual([1, 0, false]);
    const trapping = ctx.withTraps(EContext.FlagInvalid);
    expect([trapping.withNoFlags().hasFlagsOrTraps(), trapping.withNoFlagsOrTraps().hasFlagsOrTraps()]).toEqual([
      true,
      false,
    ]);
  });
});

test('an operation of your own can raise flags and fire traps', () => {
  const ctx = EContext.Basic.withTraps(EContext.FlagInexact);
  const work = ctx.getNontrapping();
  work.flags = EContext.FlagRounded;
  expect(ctx.triggerTraps('result', work)).toBe('result');
  work.flags = EContext.FlagInexact;
  expect(() => ctx.triggerTraps('result', work)).toThrow(
    expect.objectContaining({ constructor: ETrapError, flags: 1, result: 'result' }),
  );
  expect(EContext.flagNames(ctx.flags)).toEqual(['Inexact', 'Rounded']);
  expect(EContext.Basic.getNontrapping()).toBe(EContext.Basic);
});

test('exponentWithinRange includes the subnormals', () => {
  const within = (ctx, ...exponents) => exponents.map((exponent) => ctx.exponentWithinRange(exponent));
  expect(within(EContext.Decimal32, -102, -101, 96, 97)).toEqual([false, true, true, false]);
  expect(within(EContext.CliDecimal, -29, -28, 0, 1)).toEqual([false, true, true, false]);
  expect(within(EContext.Basic, -(10n ** 30n), 10n ** 30n)).toEqual([true, true]);
});

test.each([
  [{ precison: 5 }, 'no option "precison"'],
  [{ precision: 2.5 }, 'precision must be a whole number'],
  [{ precision: -1 }, 'precision must be from 0'],
  [{ precision: null }, 'not null'],
  [{ rounding: 'half-even' }, 'halfEven'],
  [{ eMax: 5 }, 'eMin'],
  [{ eMin: 5, eMax: 4 }, 'at most eMax'],
  [{ clamp: 1 }, 'true or false'],
  [{ traps: 512 }, 'from 0 to 511'],
  [34, 'an object'],
])('create refuses %j', (options, message) => {
  expect(() => EContext.create(options)).toThrow(message);
});

test.each(Object.values(ERounding).slice(0, 9))('%s rounds as Intl does', (roundingMode) => {
  const formatter = new Intl.NumberFormat('en', { roundingMode, maximumFractionDigits: 0 });
  for (const [tail, part] of [
    [BELOW_HALF, 0.25],
    [HALF, 0.5],
    [ABOVE_HALF, 0.75],
  ]) {
    for (const kept of [2, 3, 2n, 3n]) {
      for (const sign of [1, -1]) {
        const magnitude = Number(kept) + roundsAway(roundingMode, sign < 0, kept, tail, 10);
        expect(`${sign * magnitude}`).toBe(formatter.format(sign * (Number(kept) + part)));
      }
    }
  }
});

test('a deep-frozen context still gathers flags and traps them', () => {
  const seen = new Set();
  const deepFreeze = (value) => {
    if (typeof value !== 'object' || value === null || seen.has(value)) return value;
    seen.add(value);
    for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
    return Object.freeze(value);
  };
  const ctx = deepFreeze(EContext.forPrecision(5).withTraps(EContext.FlagInvalid));
  const step = ctx.getNontrapping();
  step.flags = EContext.FlagInexact;
  expect(ctx.triggerTraps(1, step)).toBe(1);
  expect(ctx.flags).toBe(EContext.FlagInexact);
  step.flags = EContext.FlagInvalid;
  expect(() => ctx.triggerTraps(1, step)).toThrow('The context traps Invalid');
});

test('a deep copy has the settings, and flags of its own', () => {
  const copy = (value, seen) => {
    if (typeof value !== 'object' || value === null) return value;
    if (seen?.has(value)) return seen.get(value);
    const result = Object.create(Object.getPrototypeOf(value));
    seen?.set(value, result);
    for (const key of Reflect.ownKeys(value)) result[key] = copy(value[key], seen);
    return result;
  };
  const original = EContext.forPrecision(5).withBlankFlags();
  original.flags = EContext.FlagRounded;
  // Without traps, the copy need not watch for cycles.
  const twin = copy(original);
  twin.flags |= EContext.FlagInexact;
  expect([twin.precision, EContext.flagNames(twin.flags), EContext.flagNames(original.flags)]).toEqual([
    5,
    ['Inexact', 'Rounded'],
    ['Rounded'],
  ]);
  const strict = copy(original.withTraps(EContext.FlagInexact), new Map());
  expect(() => strict.triggerTraps(1, twin)).toThrow(expect.objectContaining({ context: strict }));
});

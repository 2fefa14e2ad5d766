import { EContext, ERounding } from '@enumbers/context';
import { rulesOf } from '@enumbers/context/internal';
import { divideNearest, finish, finishGeneral, magnitudeOf, roundNearest } from '@enumbers/floating/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const digitRun = fc
  .tuple(fc.constantFrom('0', '1', '9', '5', '4'), fc.nat(40))
  .map(([digit, count]) => digit.repeat(count));

test('the fast path of finish gives the parts and flags of the general one', () => {
  fc.assert(
    fc.property(
      fc.record({
        radix: fc.constantFrom(2, 10),
        precision: fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constant(0)),
        rounding: fc.constantFrom(...Object.values(ERounding)),
        range: fc.constantFrom({}, { eMin: -50, eMax: 60 }, { eMin: -50, eMax: 60, clamp: true }),
        adjusts: fc.boolean(),
        runs: fc.array(digitRun, { maxLength: 4 }),
        negative: fc.boolean(),
        exponent: fc.integer({ min: -70, max: 70 }),
        tail: fc.nat(3),
      }),
      ({ radix, precision, rounding, range, adjusts, runs, negative, exponent, tail }) => {
        const digits = runs.join('').replace(/^0+/, '');
        const magnitude = BigInt(radix === 2 ? `0b0${digits.replace(/[59]/g, '1').replaceAll('4', '0')}` : digits);
        const isLongEnough = precision > 0 && magnitude >= BigInt(radix) ** BigInt(precision - 1);
        const format = { radix, make: (coef, expo) => ({ coef, expo }) };
        const [fast, general] = [finish, finishGeneral].map((round) => {
          const ctx = EContext.create({ precision, rounding, ...range })
            .withAdjustExponent(adjusts)
            .withBlankFlags();
          return [round(format, rulesOf(ctx), negative, magnitude, exponent, isLongEnough ? tail : 0), ctx.flags];
        });
        expect(fast).toEqual(general);
      },
    ),
    { numRuns: 20_000 },
  );
});

test('rounding to the nearest by its fast path gives the parts and flags of the general one', () => {
  let taken = 0;
  fc.assert(
    fc.property(
      fc.record({
        radix: fc.constantFrom(2, 10),
        extra: fc.integer({ min: -2, max: 30 }),
        rounding: fc.constantFrom('halfEven', 'halfExpand'),
        head: fc.oneof(fc.bigInt(-(2n ** 200n), 2n ** 200n), fc.constantFrom(1n, -1n)),
        count: fc.oneof(fc.nat(3), fc.nat(40), fc.nat(1000)),
        halves: fc.bigInt(0n, 3n),
        step: fc.bigInt(-1n, 1n),
        shortening: fc.constantFrom(1n, 1n, 1n, 3n, 10n ** 9n),
        exponent: fc.integer({ min: -120, max: 120 }),
      }),
      ({ radix, extra, rounding, head, count, halves, step, shortening, exponent }) => {
        const precision = (radix === 2 ? 54 : 17) + extra;
        const base = BigInt(radix);
        // Exactly `precision` digits, or a power of the radix, and then dropped digits at or beside a multiple of a half.
        const least = base ** BigInt(precision - 1);
        const kept = (head < 0n ? -least : least) + (head * head === 1n ? 0n : head % (least * (base - 1n)));
        const unit = base ** BigInt(count);
        const value = (kept * unit + (halves * unit) / 2n + step) / shortening;
        const format = { radix, make: (coef, expo) => ({ coef, expo }) };
        const [fast, general] = [0, 1].map(() =>
          EContext.create({ precision, rounding, eMin: -100, eMax: 200 }).withBlankFlags(),
        );
        const result = roundNearest(format, rulesOf(fast), value, exponent);
        if (result === undefined) return;
        taken++;
        const expected = finishGeneral(format, rulesOf(general), value < 0n, value < 0n ? -value : value, exponent, 0);
        expect([result, fast.flags]).toEqual([expected, general.flags]);
      },
    ),
    { numRuns: 20_000 },
  );
  expect(taken).toBeGreaterThan(3000);
});

test('dividing by its fast path gives the parts and flags of the general one', () => {
  const coef = fc.oneof(
    fc.integer({ min: -1000, max: 1000 }),
    fc.bigInt(2n ** 53n, 2n ** 400n),
    fc.bigInt(-(2n ** 1100n), -(2n ** 53n)),
    fc
      .tuple(fc.constantFrom(2n, 10n), fc.bigInt(60n, 320n), fc.bigInt(-1n, 1n))
      .map(([base, count, step]) => base ** count + step),
    fc.constantFrom(-0, Infinity, NaN),
  );
  const parts = fc.record({ coef, expo: fc.integer({ min: -300, max: 300 }) });
  let taken = 0;
  fc.assert(
    fc.property(
      parts,
      parts,
      fc.constantFrom(2, 10),
      fc.integer({ min: 15, max: 310 }),
      fc.constantFrom('halfEven', 'halfExpand'),
      (a, b, radix, precision, rounding) => {
        const format = { radix, make: (mantissa, expo) => ({ coef: mantissa, expo }) };
        const [fast, general] = [0, 1].map(() =>
          EContext.create({ precision, rounding, eMin: -900, eMax: 500 }).withBlankFlags(),
        );
        const result = divideNearest(format, rulesOf(fast), a, b);
        if (result === undefined) return;
        taken++;
        const [n, d] = [a, b].map(magnitudeOf);
        const scaled = n * BigInt(radix) ** 1500n;
        const expected = finishGeneral(
          format,
          rulesOf(general),
          a.coef < 0 !== b.coef < 0,
          scaled / d,
          a.expo - b.expo - 1500,
          Number(scaled % d > 0n),
        );
        expect([result, fast.flags]).toEqual([expected, general.flags]);
      },
    ),
    { numRuns: 10_000 },
  );
  expect(taken).toBeGreaterThan(1000);
});

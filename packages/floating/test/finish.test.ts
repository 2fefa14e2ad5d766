import { EContext, ERounding } from '@enumbers/context';
import { rulesOf } from '@enumbers/context/internal';
import { finish, finishGeneral, roundOff } from '@enumbers/floating/internal';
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

test('dropped digits are judged alike on both sides of what a machine word holds', () => {
  fc.assert(
    fc.property(
      fc.constantFrom([2, 61], [2, 62], [2, 63], [2, 64], [10, 17], [10, 18], [10, 19], [10, 20]),
      fc.bigInt(1n, 2n ** 130n),
      fc.bigInt(0n, 8n),
      fc.bigInt(-1n, 1n),
      ([radix, count], head, eighths, step) => {
        const unit = BigInt(radix) ** BigInt(count);
        const magnitude = head * unit + (eighths * unit) / 8n + step;
        const inexact = magnitude % unit !== 0n;
        const [up, down] = ['halfExpand', 'halfTrunc'].map((mode) => roundOff(false, magnitude, 0, count, mode, radix));
        expect(up).toEqual({ kept: (magnitude + unit / 2n) / unit, inexact });
        expect(down).toEqual({ kept: (magnitude + unit / 2n - 1n) / unit, inexact });
      },
    ),
    { numRuns: 5000 },
  );
});

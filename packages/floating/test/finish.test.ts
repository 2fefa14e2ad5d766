import { EContext, ERounding } from '@enumbers/context';
import { rulesOf } from '@enumbers/context/internal';
import { compact } from '@enumbers/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finishGeneral, finishParts } from '../src/finish.js';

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
        const coef = negative ? -compact(magnitude) : compact(magnitude);
        const format = { radix, make: (coef, expo) => ({ coef, expo }) };
        const [fast, general] = [finishParts, finishGeneral].map((round) => {
          const ctx = EContext.create({ precision, rounding, ...range })
            .withAdjustExponent(adjusts)
            .withBlankFlags();
          return [round(format, rulesOf(ctx), coef, exponent, isLongEnough ? tail : 0), ctx.flags];
        });
        expect(fast).toEqual(general);
      },
    ),
    { numRuns: 20_000 },
  );
});

// Holds a type's fast paths for long operands to the general path, at the places where rounding changes its mind.
import { EContext, ERounding } from '@enumbers/context';
import { FloatingNumber } from '@enumbers/floating';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const NAMES = ['add', 'subtract', 'multiply', 'divide'];
const RUNS = 6000;

const sign = fc.constantFrom(1n, -1n);
const step = fc.bigInt(-2n, 2n);

/** Mantissas of about so many digits: any, beside a power of the radix, or ending in zeros. */
function mantissa(base, digits) {
  const length = fc.oneof(
    { weight: 4, arbitrary: fc.constant(digits) },
    fc.integer({ min: Math.max(digits - 3, 1), max: digits + 2 }),
    fc.integer({ min: 1, max: 2 * digits + 3 }),
  );
  return length.chain((count) => {
    const [least, most] = [base ** BigInt(count - 1), base ** BigInt(count) - 1n];
    const any = fc.noBias(fc.bigInt(least, most));
    const magnitude = fc.oneof(
      { weight: 4, arbitrary: any },
      fc.tuple(fc.constantFrom(least, most), step).map(([edge, by]) => edge + by),
      fc.tuple(any, fc.nat(count - 1)).map(([value, zeros]) => value - (value % base ** BigInt(zeros))),
    );
    return fc.tuple(sign, magnitude).map(([factor, value]) => factor * value);
  });
}

/** A mantissa followed by `count` digits that are on a multiple of a half, one beside it, or 2^-32 of a unit beside it. */
function boundary(base, digits) {
  const count = fc.oneof(fc.nat(3), fc.nat(70), fc.integer({ min: Math.max(digits - 2, 0), max: digits + 1 }));
  return fc
    .tuple(mantissa(base, digits), count, fc.bigInt(0n, 2n), step, fc.boolean())
    .map(([kept, places, halves, by, isCoarse]) => {
      const unit = base ** BigInt(places);
      return { kept, places, unit, rest: (halves * unit) / 2n + (isCoarse ? (by * unit) >> 32n : by) };
    });
}

function operands(Type, base, digits, name) {
  const exponent = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -140, max: 140 }));
  const finite = fc.tuple(mantissa(base, digits), exponent).map(([value, scale]) => Type.create(value, scale));
  const special = fc.constantFrom(
    Type.Zero,
    Type.NegativeZero,
    Type.NegativeInfinity,
    Type.NaN,
    Type.create(1, 2n ** 53n),
  );
  const any = fc.oneof({ weight: 30, arbitrary: finite }, special);
  const onBoundary = fc
    .tuple(boundary(base, digits), fc.constantFrom(1n, -1n, 3n))
    .map(([{ kept, places, unit, rest }, factor]) => {
      if (name === 'multiply') return [Type.create((kept * unit + rest) / factor, 0), Type.create(factor, -places)];
      if (name === 'divide') return [Type.create(kept * 2n + (rest % 2n), 0), Type.create(factor * 2n, 0)];
      return [Type.create(kept, places), Type.create(rest, 0)];
    });
  const cancelling = fc.tuple(finite, step).map(([x, by]) => [x, Type.create(by - x.mantissa, x.exponent)]);
  return fc.oneof({ weight: 4, arbitrary: fc.tuple(any, any) }, { weight: 3, arbitrary: onBoundary }, cancelling);
}

function outcome(method, a, b, ctx) {
  const flagged = ctx.withBlankFlags();
  try {
    return [method.call(a, b, flagged), flagged.flags];
  } catch (error) {
    return [error.name, error.result, flagged.flags];
  }
}

/** `precisions` are those around the limits of the type's fast paths. */
export function testNearest(Type, radix, precisions) {
  test.each(NAMES)('%s gives the parts and flags of the general path', (name) => {
    const general = FloatingNumber.prototype[name];
    const declined = vi.spyOn(FloatingNumber.prototype, name);
    const cases = fc.constantFrom(...precisions).chain((precision) =>
      fc.record({
        precision: fc.constant(precision),
        pair: operands(Type, BigInt(radix), precision || 30, name),
        rounding: fc.oneof(fc.constantFrom('halfEven', 'halfExpand'), fc.constantFrom(...Object.values(ERounding))),
        // The two ranges end where products and quotients of full mantissas do.
        range: fc.constantFrom(
          {},
          {},
          {},
          { eMin: -precision, eMax: 2 * precision, clamp: true },
          { eMin: 0, eMax: precision },
        ),
        traps: fc.constantFrom(0, 0, 0, EContext.FlagInexact),
      }),
    );
    fc.assert(
      fc.property(cases, ({ pair: [a, b], range, ...settings }) => {
        const ctx = EContext.create({ ...settings, ...range });
        expect(outcome(Type.prototype[name], a, b, ctx)).toEqual(outcome(general, a, b, ctx));
      }),
      { numRuns: RUNS },
    );
    const taken = RUNS - declined.mock.calls.length;
    declined.mockRestore();
    expect(taken).toBeGreaterThan(RUNS / 20);
  });

  test.each(precisions.filter((precision) => precision > 2 && precision < 60))(
    'powers of the radix and the ends of the range, at precision %i',
    (precision) => {
      const mantissas = [0, 1, precision - 1, precision, precision + 1]
        .flatMap((count) => [-1n, 0n, 3n].map((by) => BigInt(radix) ** BigInt(count) + by))
        .flatMap((value) => [value, -value]);
      const ctx = EContext.create({ precision, rounding: 'halfEven', eMin: -3 * precision, eMax: 3 * precision });
      const exponents = [0, 1, 2, 3].flatMap((times) => [0, 1, 2].map((by) => times * precision + by));
      const differences = [];
      for (const name of NAMES) {
        for (const a of mantissas.flatMap((value) => exponents.map((exponent) => Type.create(value, exponent)))) {
          for (const b of mantissas.map((value) => Type.create(value, 0))) {
            const [fast, slow] = [Type, FloatingNumber].map(({ prototype }) => outcome(prototype[name], a, b, ctx));
            if (!fast[0].equals(slow[0]) || fast[1] !== slow[1]) differences.push(`${a} ${name} ${b}`);
          }
        }
      }
      expect(differences).toEqual([]);
    },
  );
}

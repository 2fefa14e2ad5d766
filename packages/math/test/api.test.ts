import { EContext, EDecimal, ERounding } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { atan2, ETrapError, e, exp, hypot, log, pi, pow, root, sin } from '@enumbers/math';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const ten = EContext.forPrecision(10);
const two = EDecimal.from(2);

test("the result has the first argument's type, and the other goes through that type's from", () => {
  expect(pow(two, EFloat.from(0.5), ten)).toEqual(EDecimal.from('1.414213562'));
  expect(pow(EFloat.from(2), EDecimal.from('0.5'), EContext.Binary64).toDouble()).toBe(Math.SQRT2);
  expect(pi(EFloat, EContext.Binary64).toDouble()).toBe(Math.PI);
  expect(e(EFloat, EContext.Binary64).toDouble()).toBe(Math.E);
  expect(hypot(EFloat.from(3), 4n)).toEqual(EFloat.from(5));
});

test.each([1, '1', 1n, null, undefined, {}, ten, new Intl.NumberFormat()])('%o is not a first argument', (value) => {
  expect(() => exp(value, ten)).toThrow(/first argument of exp must be an EDecimal or an EFloat.*EDecimal\.from/);
  expect(() => atan2(value, 1, ten)).toThrow(TypeError);
  expect(() => pi(value, ten)).toThrow(/the class EDecimal or EFloat/);
});

test('other wrong arguments are named', () => {
  expect(() => sin(two, 10)).toThrow(/The context must be an EContext/);
  expect(() => pow(two, ten)).toThrow(TypeError);
  expect(() => root(two, 0, ten)).toThrow(/degree of a root must be a whole number other than 0/);
  expect(() => root(two, 1.5, ten)).toThrow(/degree of a root must be a whole number/);
  expect(() => atan2(two, 3)).toThrow(/atan2\(2, 3\) has no exact decimal form/);
  expect(() => pi(EFloat)).toThrow(/pi has no exact binary form/);
});

test('a trap fires for the flags of the result alone', () => {
  const narrow = EContext.create({
    precision: 5,
    eMin: -3,
    eMax: 3,
    traps: EContext.FlagOverflow | EContext.FlagUnderflow,
  });
  expect(`${log(EDecimal.from('1e-400'), narrow)}`).toBe('-921.03');
  expect(() => exp(EDecimal.Ten, narrow)).toThrow(ETrapError);
  expect(() => pow(EDecimal.from(4), '0.5', ten.withTraps(EContext.FlagInexact))).toThrow(ETrapError);
});

test('a signaling NaN is invalid even where a quiet one would not matter', () => {
  for (const call of [
    (ctx) => pow(EFloat.One, EFloat.SignalingNaN, ctx),
    (ctx) => pow(EFloat.SignalingNaN, 0, ctx),
    (ctx) => hypot(EFloat.PositiveInfinity, EFloat.SignalingNaN, ctx),
    (ctx) => sin(EDecimal.SignalingNaN, ctx),
  ]) {
    const ctx = ten.withBlankFlags();
    expect([call(ctx).isQuietNaN(), ctx.flags]).toEqual([true, EContext.FlagInvalid]);
  }
});

test("a precision in bits, as in .NET's decimal", () => {
  expect(`${pi(EDecimal, EContext.CliDecimal)}`).toBe('3.1415926535897932384626433833');
  expect(`${exp(EDecimal.from('2.2'), EContext.CliDecimal)}`).toBe('9.025013499434120926471777167');
});

// The method multiplies, while the function takes a logarithm for the longer counts.
test.each([EDecimal, EFloat])('a whole power is the same from the method and the function (%#)', (type) => {
  const mantissa = fc.oneof(fc.bigInt(-(10n ** 20n), 10n ** 20n), fc.constantFrom(1n, -2n, 5n, 25n, 30n, 1000n));
  const count = fc.oneof(fc.integer({ min: -70, max: 70 }), fc.integer({ min: -2000, max: 2000 }), fc.integer());
  const options = fc.record({
    precision: fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 298, max: 302 })),
    rounding: fc.constantFrom(...Object.values(ERounding)),
  });
  const range = fc.constantFrom({}, { eMin: -400, eMax: 400, clamp: true });
  fc.assert(
    fc.property(mantissa, fc.integer({ min: -22, max: 3 }), count, options, range, (m, exponent, n, some, more) => {
      const x = type.create(m, exponent);
      const [a, b] = [0, 1].map(() => EContext.create({ ...some, ...more }).withBlankFlags());
      expect([pow(x, n, a), a.flags]).toEqual([x.pow(n, b), b.flags]);
    }),
    { numRuns: 3000 },
  );
});

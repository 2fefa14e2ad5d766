import { rulesOf } from '@enumbers/context/internal';
import { ExactNumber } from '@enumbers/core';
import { EContext, EDecimal, ERounding } from '@enumbers/edecimal';
import { FloatingNumber } from '@enumbers/floating';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { powGeneral, powWhole } from '../../floating/src/pow.js';

const general = FloatingNumber.prototype;
const runs = { numRuns: 5000 };

const near = (...centres) =>
  fc.tuple(fc.constantFrom(...centres), fc.bigInt(-3n, 3n)).map(([centre, step]) => centre + step);
const mantissa = fc.oneof(
  fc.bigInt(0n, 2000n),
  fc.bigInt(0n, 2n ** 54n),
  fc.bigInt(0n, 10n ** 36n),
  near(
    2n ** 53n,
    2n ** 52n,
    2n ** 53n / 10n,
    2n ** 53n / 1000n,
    94906266n,
    10n ** 7n,
    10n ** 15n,
    10n ** 34n,
    2n ** 31n,
    2n ** 63n,
  ),
);
const exponent = fc.oneof({ weight: 4, arbitrary: fc.bigInt(-4n, 1n) }, fc.bigInt(-25n, 25n), near(-101n, 90n));
const finite = fc
  .tuple(fc.boolean(), mantissa, exponent)
  .map(([negative, m, e]) => EDecimal.create(negative ? -m : m, e));
const special = fc
  .constantFrom('0', '-0', '-0.00', '0E+30', 'Infinity', '-Infinity', 'NaN', '-sNaN5')
  .map((text) => EDecimal.from(text));
const decimal = fc.oneof({ weight: 12, arbitrary: finite }, special);
const rounding = fc.constantFrom(...Object.values(ERounding));
const context = fc
  .tuple(
    fc.constantFrom('Unlimited', 'Decimal32', 'Decimal64', 'Decimal128', 'Basic', 'CliDecimal'),
    rounding,
    fc.nat(7),
  )
  .map(([name, mode, pick]) => EContext[name].withRounding(mode).withSimplified(pick === 0));
const places = fc.integer({ min: -3, max: 24 });

/** The result and flags of a call, or the class of its error. */
function outcome(call, ctx) {
  const flagged = ctx?.withBlankFlags();
  try {
    return [call(flagged), flagged?.flags];
  } catch (error) {
    return error.name;
  }
}

test.each(['add', 'subtract', 'multiply', 'divide'])('%s', (name) => {
  fc.assert(
    fc.property(decimal, decimal, fc.option(context, { nil: undefined, freq: 2 }), (a, b, ctx) => {
      expect(outcome((c) => a[name](b, c), ctx)).toEqual(outcome((c) => general[name].call(a, b, c), ctx));
    }),
    runs,
  );
});

test('exponents pass 2^53 exactly', () => {
  const x = EDecimal.create(2, 2n ** 53n - 1n);
  expect(x.multiply('1e2').exponent).toBe(2n ** 53n + 1n);
  expect(x.multiply('1e2').multiply('1e-2')).toEqual(x);
});

test('order and toDouble', () => {
  fc.assert(
    fc.property(decimal, decimal, (a, b) => {
      expect(Math.sign(a.order(b)) + 0).toBe(general.order.call(a, b));
      expect(a.toDouble()).toBe(general.toDouble.call(a));
    }),
    runs,
  );
});

test('narrowing and equals', () => {
  const names = Object.getOwnPropertyNames(ExactNumber.prototype).filter((name) => /^to(BigInt|Byte|Int)/.test(name));
  fc.assert(
    fc.property(decimal, decimal, fc.constantFrom(...names), (a, b, name) => {
      const slow = Object.assign(Object.create(general, { format: { value: a.format } }), a, { integerPart() {} });
      expect(outcome(() => a[name]())).toEqual(outcome(() => slow[name]()));
      for (const other of [b, a.negate(), a.negate().negate()])
        expect(a.equals(other)).toBe(ExactNumber.prototype.equals.call(a, other));
    }),
    runs,
  );
});

test('rounding and dividing at an exponent', () => {
  // On a multiple of a half, or about as near one as an estimate in doubles is trusted.
  const edge = fc
    .tuple(
      fc.bigInt(0n, 2n ** 42n),
      fc.bigInt(-12n, 12n),
      fc.integer({ min: 4, max: 40 }),
      fc.constantFrom(1n, -1n, 7n),
    )
    .map(([halves, by, count, factor]) => [
      EDecimal.create((halves * 5000n + by * 3n) * 10n ** BigInt(count - 4) * factor + by, -count),
      EDecimal.from(factor),
      0,
    ]);
  fc.assert(
    fc.property(fc.oneof(fc.tuple(decimal, decimal, places), edge), rounding, ([a, b, count], mode) => {
      expect(outcome(() => a.round(count, mode))).toEqual(outcome(() => general.roundToExponent.call(a, -count, mode)));
      expect(outcome(() => a.divideToPlaces(b, count, mode))).toEqual(
        outcome(() => general.divideToExponent.call(a, b, -count, mode)),
      );
    }),
    runs,
  );
});

test('min and max of two', () => {
  fc.assert(
    fc.property(decimal, decimal, fc.constantFrom('min', 'max'), (a, b, name) => {
      expect(EDecimal[name](a, b)).toEqual(EDecimal[name]([a, b]));
    }),
  );
});

test('toFixed', () => {
  fc.assert(
    fc.property(decimal, places, rounding, (a, count, mode) => {
      if (!a.isFinite()) return;
      const slowly = () =>
        a
          .quantize(EDecimal.create(1, -count), mode)
          .toPlainString()
          .replace(/^-(?=[0.]*$)/, '');
      expect(outcome(() => a.toFixed(count, mode))).toEqual(outcome(slowly));
    }),
    runs,
  );
});

test('reading and writing text', () => {
  fc.assert(
    fc.property(
      fc.oneof(
        fc.stringMatching(/^[-.+0-9eE]{0,6}$/),
        finite.map((x) => x.toString()),
        finite.map((x) => x.toPlainString()),
      ),
      (text) => {
        const slowly = outcome(() => EDecimal.fromString(new TextEncoder().encode(text)));
        expect(outcome(() => EDecimal.from(text))).toEqual(slowly);
        expect(outcome(() => EDecimal.fromString(text))).toEqual(slowly);
      },
    ),
    runs,
  );
  fc.assert(
    fc.property(decimal, (x) => {
      expect(EDecimal.fromString(x.toString(), EContext.Unlimited)).toEqual(x);
      if (x.isFinite()) expect(x.toPlainString()).toMatch(/^-?(0|[1-9]\d*)(\.\d+)?$/);
    }),
    runs,
  );
});

test('reading JS numbers', () => {
  const short = fc
    .tuple(fc.oneof(fc.integer(), fc.maxSafeInteger()), fc.nat(9))
    .map(([m, count]) => Number(`${m}e-${count}`));
  fc.assert(
    fc.property(fc.oneof(fc.double(), short), (value) => {
      expect(EDecimal.from(value)).toEqual(
        EDecimal.fromString(Object.is(value, -0) ? '-0' : `${value}`, EContext.Unlimited),
      );
    }),
    runs,
  );
});

test('short powers', () => {
  const count = fc.oneof(fc.bigInt(-1n, 8n), fc.bigInt(0n, 120n));
  fc.assert(
    fc.property(decimal, count, fc.option(context, { nil: undefined, freq: 3 }), (x, n, ctx) => {
      const [fast, slow] = [powWhole, powGeneral].map((pow) => outcome((c) => pow(x.format, rulesOf(c), x, n), ctx));
      expect(fast).toEqual(slow);
    }),
    runs,
  );
});

import { inspect } from 'node:util';
import { EDecimal } from '@enumbers/edecimal';
import { LimitError, LiteDecimal, NumberSyntaxError } from '@enumbers/edecimal/lite';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const numRuns = Number(process.env.ENUMBERS_FUZZ_RUNS ?? 2000);

const near = (centre) => fc.bigInt(-2n, 2n).map((step) => centre + step);
const mantissa = fc.oneof(
  fc.bigInt(0n, 25n),
  fc.bigInt(0n, 10n ** 8n),
  near(2n ** 53n),
  fc.nat(40).chain((zeros) => near(5n * 10n ** BigInt(zeros))),
  fc.bigInt(0n, 10n ** 40n),
  fc.bigInt(0n, 10n ** 400n),
);
const shift = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -45, max: 45 }));
const decimal = fc
  .tuple(fc.constantFrom('', '-'), mantissa, shift)
  .map(([sign, digits, exponent]) => EDecimal.from(`${sign}${digits}e${exponent}`).toString());
const mode = fc.constantFrom(
  undefined,
  ...'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'.split(' '),
);

function results(Type, a, b, places, rounding) {
  const x = Type.from(a);
  const numbers = [
    x,
    x.add(b),
    x.subtract(b),
    x.multiply(b),
    x.round(places, rounding),
    x.round(),
    x.abs(),
    x.negate(),
  ];
  if (!Type.from(b).isZero()) numbers.push(x.divideToPlaces(b, places, rounding));
  return [
    numbers.map((each) => each.toJSON()),
    ['compareTo', 'eq', 'lt', 'lte', 'gt', 'gte'].map((name) => x[name](b)),
    [x.toFixed(places, rounding), x.toDouble(), x.sign, x.isNegative(), x.isZero()],
  ];
}

test('gives the results of EDecimal', () => {
  fc.assert(
    fc.property(decimal, fc.oneof(decimal, fc.constantFrom(1, 2, -4, 10n)), shift, mode, (...given) => {
      expect(results(LiteDecimal, ...given)).toEqual(results(EDecimal, ...given));
    }),
    { numRuns },
  );
});

test('has one form for each representation', () => {
  fc.assert(
    fc.property(decimal, decimal, shift, (a, b, places) => {
      const x = LiteDecimal.from(a);
      for (const y of [x.add(b), x.add(b).subtract(b), x.multiply(b), x.round(places), x.divideToPlaces(7, places)])
        expect(y).toEqual(LiteDecimal.from(y.toString()));
    }),
    { numRuns: 300 },
  );
});

test('reads decimal text and JS numbers as EDecimal does', () => {
  const pieces = fc.constantFrom(...'0157..-+−_eE ,', '00', '12345678', '9007199254740993');
  const text = fc.array(pieces, { maxLength: 6 }).map((list) => list.join(''));
  fc.assert(
    fc.property(fc.oneof(text, text, fc.double({ noNaN: true, noDefaultInfinity: true })), (value) => {
      const expected = EDecimal.tryFrom(value);
      if (expected === undefined) expect(() => LiteDecimal.from(value)).toThrow(NumberSyntaxError);
      else if (Math.abs(Number(expected.exponent)) > 1e15) expect(() => LiteDecimal.from(value)).toThrow(LimitError);
      else expect(LiteDecimal.from(value).toString()).toBe(expected.toString());
    }),
    { numRuns: 2 * numRuns },
  );
});

test('is an operand of EDecimal, and takes one', () => {
  for (const text of ['-0.00', '1.2E+30', '-12345678901234567890.5']) {
    expect(EDecimal.from(LiteDecimal.from(text)).toString()).toBe(text);
    expect(LiteDecimal.from(EDecimal.from(text)).toString()).toBe(text);
  }
  expect(inspect(LiteDecimal.from('1.50'))).toBe('LiteDecimal(1.50)');
});

const one = LiteDecimal.from(1);
const [huge, tiny] = ['1e999999999', '1e-999999999'].map(LiteDecimal.from);

test('answers at once where a huge exponent allows it', () => {
  expect([huge.compareTo(tiny), tiny.compareTo(1), huge.negate().compareTo(0)]).toEqual([1, -1, -1]);
  const numbers = [tiny.round(2), tiny.round(2, 'ceil'), one.divideToPlaces(huge, 1), one.add('0e999999999')];
  expect(numbers.join(' ')).toBe('0.00 0.01 0.0 1');
  expect([huge.toDouble(), tiny.toDouble(), tiny.toFixed(1)]).toEqual([Infinity, 0, '0.0']);
  expect(LiteDecimal.from('1e9999999').toFixed(0).length).toBe(10_000_000);
});

test.each([
  [() => huge.add(1), LimitError],
  [() => one.add('1e10000000'), LimitError],
  [() => huge.toFixed(0), LimitError],
  [() => LiteDecimal.from(0).toFixed(1e9), LimitError],
  [() => one.divideToPlaces(3, 1e9), LimitError],
  [() => LiteDecimal.from(1n << 20_000_000n).multiply(1n << 20_000_000n), LimitError],
  [() => LiteDecimal.from('1'.repeat(10_000_001)), LimitError],
  [() => LiteDecimal.from('1e1000000000000000').multiply('1e1'), LimitError],
  [() => one.divideToPlaces('-0.0', 2), RangeError],
  [() => LiteDecimal.from(NaN), RangeError],
  [() => LiteDecimal.from(EDecimal.PositiveInfinity), RangeError],
  [() => LiteDecimal.from('Infinity'), NumberSyntaxError],
  [() => LiteDecimal.from(null), TypeError],
  [() => LiteDecimal.from(structuredClone(one)), /toJSON/],
  [() => one.round(0.5), RangeError],
  [() => one.round(2, 'odd'), RangeError],
  [() => one.toFixed(), TypeError],
  [() => one.toString(16), RangeError],
  [() => one.toLocaleString('de'), TypeError],
  [() => one + 1, TypeError],
  [() => new LiteDecimal('1'), TypeError],
])('refuses %s', (call, kind) => {
  expect(call).toThrow(kind);
});

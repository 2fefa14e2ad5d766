import {
  EContext,
  EDecimal,
  ETrapError,
  LimitError,
  NumberSyntaxError,
  PrecisionRequiredError,
} from '@enumbers/edecimal';
import { isNormal, plus, rotate } from '@enumbers/edecimal/spec';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const d = (value) => EDecimal.from(value);
const digits = (precision, rounding = 'halfExpand') => EContext.forPrecisionAndRounding(precision, rounding);

/** The result of a call and the flags that it raised. */
function flagged(ctx, call) {
  const blank = ctx.withBlankFlags();
  return [call(blank), ...EContext.flagNames(blank.flags)].join(' ');
}

function table(rows) {
  test.each(
    rows.map(([call, expected]) => [String(call).replace(/^\(\) =>|\w+_import_\w+\.|\s/g, ''), call, expected]),
  )('%s', (_, call, expected) => {
    if (typeof expected === 'string') expect(String(call())).toBe(expected);
    else expect(call).toThrow(expected);
  });
}

describe('without a context, results are exact or an error', () => {
  table([
    [() => d(0.1).add(0.2), '0.3'],
    [() => d(2).pow(67).subtract(1), '147573952589676412927'],
    [() => d('1e30').add('1e-30'), `1${'0'.repeat(30)}.${'0'.repeat(29)}1`],
    [() => d('1e-20').divide(2), '5E-21'],
    [() => d('2.400').divide(2), '1.200'],
    [() => d(1).divide(1024), '0.0009765625'],
    [() => d('1.21').sqrt(), '1.1'],
    [() => d('1.10').pow(2), '1.2100'],
    [() => d(2).pow(-3), '0.125'],
    [() => d(-1).divide(0), '-Infinity'],
    [() => d(0).divide(0), 'NaN'],
    [() => d(1).divide(3), /1 \/ 3 .*EContext.forPrecision\(34\)/],
    [() => d(2).sqrt(), PrecisionRequiredError],
    [() => d(3).pow(-1e9), PrecisionRequiredError],
    [() => d(2).pow(0.5), /whole number/],
    [() => flagged(EContext.Unlimited, (ctx) => d(1).divide(3, ctx)), 'NaN Invalid'],
    [() => d(0).negate(), '-0'],
    [() => d(0).negate(EContext.Basic), '0'],
    [() => d('1.25').round(1, 'none'), /"none"/],
  ]);
});

describe('making numbers', () => {
  table([
    [() => EDecimal.fromDouble(0.1), '0.1000000000000000055511151231257827021181583404541015625'],
    [() => EDecimal.fromDouble(1e29), '99999999999999991433150857216'],
    [() => EDecimal.fromSingle(0.1), '0.100000001490116119384765625'],
    [() => EDecimal.fromHalfBits(0xc248), '-3.140625'],
    [() => EDecimal.fromDoubleBits(0xfff0000000000007n), '-sNaN7'],
    [() => EDecimal.fromSingleBits(-0x40000000), '-2'],
    [() => EDecimal.fromHalfBits(65536), /16-bit/],
    [() => EDecimal.from('0x1.8p-1'), '0.75'],
    [() => EDecimal.from(1.25, digits(2, 'halfEven')), '1.2'],
    [() => EDecimal.fromExactIfPossible('1.2345', digits(2)), '1.2345'],
    [() => EDecimal.fromString(new TextEncoder().encode('[1.50]'), 1, 4), '1.50'],
    [() => EDecimal.fromString('[1.50]', 1, 6), /length/],
    [() => EDecimal.fromString(' 1'), NumberSyntaxError],
    [() => EDecimal.create(-123n, -2), '-1.23'],
    [() => EDecimal.create(1.5, 0), /mantissa/],
    [() => EDecimal.createNaN(12, true, true).mantissa, '-12'],
    [() => [EDecimal.tryFrom('x'), EDecimal.tryFrom(null), EDecimal.tryFrom('1')], ',,1'],
    [() => EDecimal.tryFrom('1', 5), /context/],
    [() => new EDecimal('1.5'), /from\(value\)/],
    [() => d(1).add(EContext.Basic), /EContext/],
    [() => d(1).divide(3, { precision: 5 }), /must be an EContext/],
    [() => d(1).add(), /undefined/],
  ]);
});

describe('rounding and moving the point', () => {
  table([
    [() => d('1.005').round(2), '1.01'],
    [() => d('1.5').round(4), '1.5'],
    [() => d('1250').round(-2, 'halfEven'), '1.2E+3'],
    [() => d('1.5').quantize('0.001'), '1.500'],
    [() => d(2).divideToPlaces(3, 2), '0.67'],
    [() => d(1).divideToPlaces(2, 3), '0.500'],
    [() => d(100).divideToPlaces(3, 2, digits(3)), 'NaN'],
    [() => flagged(digits(3), (ctx) => d('1.2449').round(3, ctx)), '1.24 Inexact Rounded'],
    [() => d(1).round(2, 'halfeven'), /rounding mode/],
    [() => d(1).round(1.5), /places/],
    [() => d(1500).movePointLeft(2), '15.00'],
    [() => d('1.5').movePointRight(3), '1500'],
    [() => d('1.2300').reduce(), '1.23'],
    [
      () => [d('1.230').ulp(), d('1.230').precision(), d('1.0').isInteger(), d('0.10').isInteger()],
      '0.001,4,true,false',
    ],
  ]);
});

describe('several operands', () => {
  table([
    [() => EDecimal.max(1, '3', 2n), '3'],
    [() => EDecimal.min([3, NaN, 2]), '2'],
    [() => EDecimal.maxMagnitude(-3.25, 2, digits(2)), '-3.3'],
    [() => EDecimal.max(1, undefined), /undefined/],
    [() => EDecimal.max([]), RangeError],
    [() => EDecimal.sum([]), '0'],
    [() => EDecimal.sum('12', '0.50'), '12.50'],
    [() => EDecimal.sum(new Set([0.4, 0.3, 0.2, 100]), digits(3)), '101'],
    [() => EDecimal.sum(['1e999999999', 1, '-1e999999999', '1e-999999999'], digits(3, 'ceil')), '1.01'],
    [() => flagged(digits(3), (ctx) => EDecimal.sum([Infinity, 1, -Infinity], ctx)), 'NaN Invalid'],
  ]);

  test('a sum is rounded once', () => {
    const term = fc
      .tuple(fc.integer({ min: -99, max: 99 }), fc.constantFrom(-300, -299, -150, -70, -2, 0, 1, 90))
      .map(([m, e]) => EDecimal.create(m, e));
    fc.assert(
      fc.property(fc.array(term, { minLength: 1 }), fc.constantFrom('ceil', 'floor', 'halfEven'), (terms, mode) => {
        expect(
          EDecimal.sum(terms, digits(4, mode)).eq(terms.reduce((a, b) => a.add(b)).roundToPrecision(digits(4, mode))),
        ).toBe(true);
      }),
      { numRuns: 2000 },
    );
  });
});

describe('contexts take effect', () => {
  const { CliDecimal, BigDecimalJava, Basic } = EContext;
  table([
    [() => d(1).divide(3, CliDecimal), '0.3333333333333333333333333333'],
    [() => d(10).divide(3, CliDecimal), '3.3333333333333333333333333333'],
    [() => d(25).divide(3, CliDecimal), '8.333333333333333333333333333'],
    [() => ['1e-95', '9e-96', '0', 'Infinity'].map((x) => isNormal(x, EContext.Decimal32)), 'true,false,false,false'],
    [() => d('1E+5').roundToPrecision(CliDecimal), '100000'],
    [() => d('1.5E-28').roundToPrecision(CliDecimal), '2E-28'],
    [
      () => flagged(CliDecimal, (ctx) => d('79228162514264337593543950335').add(1, ctx)),
      'Infinity Inexact Rounded Overflow',
    ],
    [() => d('8E+28').roundToPrecision(CliDecimal.withRounding('trunc')), '79228162514264337593543950335'],
    [() => d('7.922816251426433759354395034').nextMinus(CliDecimal), '7.9228162514264337593543950335'],
    [
      () => d('7.9228162514264337593543950336').roundToPrecision(CliDecimal.withRounding('floor')),
      '7.9228162514264337593543950335',
    ],
    [() => flagged(digits(3, 'none').withSimplified(true), (ctx) => d(123).add('0.4', ctx)), 'NaN Invalid'],
    [() => flagged(Basic.withSimplified(true), (ctx) => EDecimal.sum([1, Infinity], ctx)), 'NaN Invalid'],
    [() => d('12E+2147483648').roundToPrecision(BigDecimalJava), '1.2E+2147483649'],
    [() => d('1E+2147483649').roundToPrecision(BigDecimalJava), 'Infinity'],
    [() => d('15E-2147483648').roundToPrecision(BigDecimalJava), '2E-2147483647'],
    [
      () => flagged(Basic.withSimplified(true), (ctx) => plus('1234567891', ctx)),
      '1.23456789E+9 Inexact Rounded LostDigits',
    ],
    [() => flagged(digits(2, 'none'), (ctx) => plus('1.25', ctx)), 'NaN Invalid'],
    [() => flagged(digits(2, 'none'), (ctx) => plus('1.20', ctx)), '1.2 Rounded'],
  ]);

  test('a trap throws with the result, and the context goes on working', () => {
    const ctx = Basic.withTraps(EContext.FlagInexact);
    expect(() => d(1).divide(3, ctx)).toThrow(
      expect.objectContaining({ constructor: ETrapError, result: d('0.333333333'), context: ctx }),
    );
    expect(EContext.flagNames(ctx.flags)).toEqual(['Inexact', 'Rounded']);
    expect(d(1).divide(4, ctx)).toEqual(d('0.25'));
  });
});

describe('extreme operands are cheap or refused', () => {
  const huge = '1e999999999999999999999';
  const wide = digits(999_999_999);
  table([
    [() => d(huge).multiply(huge), '1E+1999999999999999999998'],
    [() => d(huge).add(1, digits(3, 'ceil')), '1.01E+999999999999999999999'],
    [() => d(huge).subtract(1, digits(3, 'floor')), '9.99E+999999999999999999998'],
    [() => d(huge).add(1), LimitError],
    [() => d(huge).toFixed(2), LimitError],
    [() => d('1e-999999999').toFixed(2), '0.00'],
    [() => d('1e-999999999').round(2, 'ceil'), '0.01'],
    // 10^999999999 is 10^3 modulo 7, by Fermat's little theorem.
    [() => d('1e999999999').remainder(7), '6'],
    [() => d('1e999999999').remainderNear(7), '-1'],
    [() => d(1).remainder(huge), '1'],
    [() => d(1).divide(4, wide), '0.25'],
    [() => d(1).divide(3, wide), LimitError],
    [() => d('1e99').divide(3, wide.withExponentRange(-9, 9)), 'Infinity'],
    [() => d(4).sqrt(wide), '2'],
    [() => EDecimal.from('5e99999999', wide.withSimplified(true)), '5E+99999999'],
    [() => rotate(120, -1, wide), '12'],
    [() => d(-1).pow(10n ** 30n), '1'],
    [() => d(10).pow(10n ** 30n, digits(2)), `1.0E+1${'0'.repeat(30)}`],
    [() => d(2).pow(10n ** 30n, EContext.Decimal64), 'Infinity'],
    [() => d(2).pow(1e9), LimitError],
    // From Python's decimal.
    [() => d('1.0000001').pow(1e9, digits(20)), '2.6881037012649238105E+43'],
    [() => d('0e999999999').add(1), '1'],
    [() => d('0e-999999999').add(1, digits(3)), '1.00'],
    [() => EDecimal.from(`${'0'.repeat(1e6)}1`), '1'],
  ]);

  test('the square root of 10^1000 - 1 is just below 10^500', () => {
    const x = d(10n ** 1000n - 1n);
    expect(x.sqrt(digits(1000, 'trunc')).toString()).toBe(`${'9'.repeat(500)}.${'9'.repeat(500)}`);
    expect(x.sqrt(digits(20)).eq('1e500')).toBe(true);
  });
});

describe('text', () => {
  table([
    [() => d('1.5').toFixed(3), '1.500'],
    [() => d('-0.001').toFixed(2), '0.00'],
    [() => d(`-0.00${'1'.repeat(30)}`).toFixed(1), '0.0'],
    [() => d('1e21').toFixed(1), '1000000000000000000000.0'],
    [() => d(1250).toFixed(-2), '1300'],
    [() => d(-Infinity).toFixed(2), '-Infinity'],
    [() => d('1e-10').toPlainString(), '0.0000000001'],
    [() => d(255).toString(16), /radix/],
    [() => d('1200.0').toExponential(), '1.2000e+3'],
    [() => JSON.stringify({ x: d('1.50') }), '{"x":"1.50"}'],
  ]);

  test('toFixed, toPrecision and toExponential agree with Number on exact doubles', () => {
    fc.assert(
      fc.property(
        fc.oneof(
          fc.double({ min: 1e-9, max: 1e20, noNaN: true }),
          fc.nat(2000).map((n) => n / 8),
        ),
        fc.nat(30),
        (value, count) => {
          const x = EDecimal.fromDouble(value);
          expect([x.toFixed(count), x.negate().toPrecision(count + 1), x.toExponential(count)]).toEqual([
            value.toFixed(count),
            (-value).toPrecision(count + 1),
            value.toExponential(count),
          ]);
        },
      ),
      { numRuns: 1000 },
    );
  });
});

test('toEqual, equals and hashCode follow the representation', () => {
  const texts = [
    '0',
    '-0',
    '0.0',
    '1',
    '1.0',
    '9007199254740992',
    '9007199254740993',
    'Infinity',
    '-Infinity',
    'NaN',
    '-NaN',
    'NaN1',
    'sNaN',
  ];
  for (const a of texts) {
    for (const b of texts) {
      const other = d(b).negate().negate();
      expect(d(a).equals(other)).toBe(a === b);
      expect(d(a).hashCode() === other.hashCode()).toBe(a === b);
      (a === b ? expect(d(a)) : expect(d(a)).not).toEqual(other);
    }
  }
  expect(d('9007199254740992').subtract(1)).toEqual(d(9007199254740991));
  expect(d(1).equals(1)).toBe(false);
});

describe('rounding to places and multiples', () => {
  table([
    [() => [d('-1.25').floor(), d('-1.25').ceil(), d('-1.25').trunc(), d('1.25').ceil(1)], '-2,-1,-1,1.3'],
    [() => [d('7.83').roundToMultiple('0.05'), d('-7.825').roundToMultiple('-0.05')], '7.85,-7.85'],
    [() => [d('7.825').roundToMultiple('0.05', 'halfEven'), d(8).roundToMultiple('0.25')], '7.80,8.00'],
    [
      () => [d(1).roundToMultiple(0), d(1).roundToMultiple(Infinity), d(Infinity).roundToMultiple(2)],
      'NaN,NaN,Infinity',
    ],
    [() => d('7.83').roundToMultiple('0.05', 'none'), RangeError],
    [() => [d(-7).mod(3), d(7).mod(-3), d(-7).mod(-3), d('-7.5').mod(2), d('-6.0').mod(3)], '2,-2,-1,0.5,0.0'],
    [
      () => [d(1).mod(0), d(Infinity).mod(2), d(-1).mod(Infinity), d('1e999999999').mod(7, digits(3))],
      'NaN,NaN,Infinity,6',
    ],
    [() => flagged(digits(3), (c) => d('-1e-999999999').mod(3, c)), '3.00 Inexact Rounded'],
    [
      () => ['1.50', '100', '1E+3', '0.000', '1e-40', '-sNaN9', 'Infinity'].map((x) => d(x).decimalPlaces()),
      '1,0,0,0,40,0,0',
    ],
    [() => d('1e-9007199254740993').decimalPlaces(), RangeError],
    [() => ['-1', '1.0', '5.00', '7', 'NaN'].map((x) => d(x).clamp(1, 5)), '1,1.0,5.00,5,NaN'],
    [() => d(1).clamp(5, 1), /must be at most 1, not 5/],
    [() => d(1).clamp(NaN, 1), RangeError],
    [() => d('100.00').divide(3), /divideToPlaces/],
  ]);
});

test('the simplified arithmetic rounds a subtrahend before it changes its sign', () => {
  // ANSI X3.274: 1234 rounds up to 1.3E+3 first, so the difference is -1.3E+3 and not -1.2E+3.
  expect(String(d(0).subtract(1234, digits(2, 'ceil').withSimplified(true)))).toBe('-1.3E+3');
});

describe('null stands for no context', () => {
  table([
    [
      () => [EDecimal.from('1.5', null), EDecimal.fromString('x12', 1, 2, null), EDecimal.fromString('3', null)],
      '1.5,12,3',
    ],
    [() => [d(1).add(2, null), d(0).negate(null), d('-sNaN').abs(null), d('1.25').round(1, null)], '3,-0,sNaN,1.3'],
    [
      () => [EDecimal.max(1, 2, null), EDecimal.sum([1, 2], null), d(15).movePointLeft(1, null), plus(1, null)],
      '2,3,1.5,1',
    ],
    [() => d(1).divide(3, null), PrecisionRequiredError],
    [() => EDecimal.sum(1, 2, 3, null), TypeError],
  ]);
});

import { EContext, EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { gamma, LimitError, logBase, logGamma, PrecisionRequiredError } from '@enumbers/math';
import { describe, expect, test } from 'vitest';
import { functions } from './implementation.js';
import { HUGE, outcome, TINY, VAST } from './outcome.js';

test.each([
  ['gamma 21', '2432902008176640000'],
  ['gamma 1.000', '1'],
  ['gamma 1e1', '362880'],
  ['logGamma 1', '0'],
  ['logGamma 2.00', '0'],
  ['erfc 0', '1'],
  ['sinPi 1e30', '0'],
  [`sinPi -${VAST}`, '-0'],
  [`sinPi ${10n ** 40n + 1n}.5`, '-1'],
  [`cosPi ${VAST}`, '1'],
  ['cosPi -7.50', '0'],
  ['tanPi -0.75', '1'],
  ['tanPi 3', '-0'],
  ['logBase 125 25', '1.5'],
  ['logBase 0.001 100', '-1.5'],
  ['logBase 1024 0.5', '-10'],
  ['logBase 1.728 1.440', '1.5'],
  ['logBase 1.0 0.3', '0'],
  [`logBase 10 ${VAST}`, '1E-30'],
  [`logBase ${7n ** 1001n} ${7n ** 625n}`, '1.6016'],
])('%s is exact', (call, result) => {
  expect([outcome(call), outcome(call, { precision: 34 }), outcome(call, HUGE)]).toEqual([result, result, result]);
});

test.each(['gamma 0.5', 'logGamma 3', 'erf 1e30', 'erfc 1', 'sinPi 0.25', 'logBase 2 8', 'logBase 12 18'])(
  '%s needs a precision',
  (call) => expect(() => outcome(call)).toThrow(PrecisionRequiredError),
);

test('exact ties and trailing zeros are rounded as such', () => {
  expect(outcome('logBase 32 4', { precision: 1, rounding: 'halfEven' })).toBe('2 Inexact Rounded');
  expect(outcome('gamma 21', { precision: 15 })).toBe('2.43290200817664E+18 Rounded');
});

test.each([
  ['logBase 0 2', '-Infinity'],
  ['logBase -0 0.5', 'Infinity'],
  ['logBase Infinity 0.5', '-Infinity'],
  ['logBase 2 NaN7', 'NaN7'],
  ...['-1 2', '2 1.0', '1 1', '2 0', '2 -2', '2 Infinity'].map((args) => [`logBase ${args}`, 'NaN Invalid']),
  [`gamma -${VAST}`, 'NaN Invalid'],
  [`logGamma -${VAST}`, 'Infinity'],
])('%s is %s', (call, result) => expect(outcome(call, { precision: 9 })).toBe(result));

test('in binary, a logarithm of zero divides by zero', () => {
  const ctx = EContext.Binary64.withBlankFlags();
  expect([logBase(EFloat.Zero, 3, ctx).toDouble(), ctx.flags]).toEqual([-Infinity, EContext.FlagDivideByZero]);
});

// Values from mpmath. Those at the extreme exponents are π, 1/π, 2/√π and log 10.
test.each([
  ['gamma 1e9', '9.9046265792229937372E+8565705513'],
  ['gamma 1e30', '6.2231123230425850062E+29565705518096748172348871081068'],
  ['gamma -1000000000.5', '-1.0030250189250433465E-8565705527'],
  ['logGamma 1e30', '6.8077552789821370520E+31'],
  ['logGamma -99999999999999999999.5', '-4.5051701859880913680E+21'],
  ['logGamma -2.457024738220800623039454147651179543', '3.5858860672631809391E-37'],
  [`logGamma ${VAST}`, `2.3025850929940456840E+${10n ** 30n + 30n}`],
  [`logGamma -${TINY}`, '2.3025850929940456840E+30'],
  ['erfc 1000', '1.8600370486323233709E-434298'],
  ['erfc 1e10', '4.3504398860242971116E-43429448190325182776'],
  [`erf ${TINY}`, `1.1283791670955125738E-${10n ** 30n}`],
  [`sinPi -${TINY}`, `-3.1415926535897932384E-${10n ** 30n}`],
  [`tanPi ${TINY}`, `3.1415926535897932384E-${10n ** 30n}`],
  [`tanPi 0.4${'9'.repeat(999)}`, '3.1830988618379067153E+999'],
])('far arguments (%#)', (call, result) => {
  expect(outcome(call, { precision: 20, rounding: 'trunc' })).toBe(`${result} Inexact Rounded`);
});

// The sides follow from the first terms of each function's series. An enclosure would pass the limit on precision.
const [above, below] = [(n) => `${n}.${'0'.repeat(99_999)}1`, (n) => `${n}.${'9'.repeat(100_000)}`];
test.each([
  [`gamma ${TINY}`, `9.9999E+${10n ** 30n - 1n}`, `1.0000E+${10n ** 30n}`],
  [`gamma -${TINY}`, `-1.0001E+${10n ** 30n}`, `-1.0000E+${10n ** 30n}`],
  [`gamma ${above(1)}`, '0.99999', '1.0000'],
  [`gamma ${below(0)}`, '1.0000', '1.0001'],
  [`gamma ${above(2)}`, '1.0000', '1.0001'],
  [`gamma ${below(4)}`, '23.999', '24.000'],
  [`gamma ${above(-1)}`, '9.9999E+99999', '1.0000E+100000'],
  [`gamma ${below(-1)}`, '5.0000E+99999', '5.0001E+99999'],
  [`gamma ${above(-3)}`, '1.6666E+99999', '1.6667E+99999'],
  [`logGamma ${above(1)}`, '-5.7722E-100001', '-5.7721E-100001'],
  [`logGamma ${below(1)}`, '-4.2279E-100001', '-4.2278E-100001'],
  [`erf ${VAST}`, '0.99999', '1.0000'],
  ['erf -1e30', '-1.0000', '-0.99999'],
  ['erfc -1e30', '1.9999', '2.0000'],
  [`erfc ${TINY}`, '0.99999', '1.0000'],
  [`erfc -${TINY}`, '1.0000', '1.0001'],
  [`cosPi ${TINY}`, '0.99999', '1.0000'],
  [`sinPi 1.4${'9'.repeat(100_000)}`, '-1.0000', '-0.99999'],
])('a hair from a pole, a zero or a short number (%#)', (call, floor, ceil) => {
  expect(outcome(call, { precision: 5, rounding: 'floor' })).toBe(`${floor} Inexact Rounded`);
  expect(outcome(call, { precision: 5, rounding: 'ceil' })).toBe(`${ceil} Inexact Rounded`);
});

describe.each([34, HUGE.precision])('overflow and underflow at precision %i', (precision) => {
  const options = { precision, eMin: -999, eMax: 999 };
  test.each(['gamma 500', 'gamma 500.5', 'gamma 1e6', `gamma ${VAST}`, `gamma ${TINY}`, `logGamma ${VAST}`])(
    '%s overflows',
    (call) => expect(outcome(call, options)).toBe('Infinity Inexact Rounded Overflow'),
  );

  test.each(['gamma -1000000001.5', 'erfc 1e5', `erfc ${VAST}`, `erf ${TINY}`])('%s underflows', (call) => {
    expect(outcome(call, options)).toBe(`0E-${998 + precision} Inexact Rounded Subnormal Underflow Clamped`);
  });
});

test.each([
  ['gamma 1e7', undefined, /limit is 10000000/],
  [`gamma ${VAST}`, undefined, /past the limit of 10000000 digits/],
  ['gamma 1e999999', { precision: 9 }, /gamma\(1E\+999999\) needs a working precision of 1000\d{3} digits/],
  ['logGamma 0.5', { precision: 31_000 }, /limit for logGamma is 30\d{3}/],
  ['erf 1', { precision: 52_000 }, /limit for erf is 51\d{3}/],
  ['erfc 1e700000', { precision: 9 }, /logarithm of the result is past the limit/],
])('%s is refused under %o', (call, options, message) => {
  expect(() => outcome(call, options)).toThrow(LimitError);
  expect(() => outcome(call, options)).toThrow(message);
});

// Last digits from MPFR. Gamma needs more coefficients here than are kept, and erf takes each of its series.
test.each([
  ['gamma', '2.5', 16091223727978205921n],
  ['erf', '1.7', 22328556685793330703n],
  ['erf', '60.1', 338105056525653441n],
  ['erf', '80.1', 21319933657615057102n],
  ['erfc', '60.1', 63176241803527403413n],
  ['erfc', '101.1', 2599389183152486821n],
])('%s(%s) at 4,000 digits', (name, x, last) => {
  const ctx = EContext.create({ precision: 4000, rounding: 'halfEven' });
  expect(functions[name](EDecimal.from(x), ctx).mantissa % 10n ** 20n).toBe(last);
});

test('null is no context', () => {
  expect(`${gamma(EDecimal.from(5), null)} ${logBase(EDecimal.from(8), 2, null)}`).toBe('24 3');
  expect(() => logGamma(EDecimal.Ten, null)).toThrow(PrecisionRequiredError);
});

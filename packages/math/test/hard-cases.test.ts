import { EContext, EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import * as math from '@enumbers/math';
import { describe, expect, test } from 'vitest';
import { functions } from './implementation.js';
import { HUGE, outcome, TINY, VAST } from './outcome.js';

const { LimitError, PrecisionRequiredError } = math;

describe('exact results', () => {
  test.each([
    ['exp 0', '1'],
    ['cos -0', '1'],
    ['log 1.000', '0'],
    ['acosh 1', '0'],
    ['log10 1000', '3'],
    [`log10 ${TINY}`, `-${10n ** 30n}`],
    ['log2 0.125', '-3'],
    ['log2 1024.00', '10'],
    ['cbrt 27', '3'],
    ['cbrt -27.000', '-3.0'],
    ['cbrt 8e999999999', '2E+333333333'],
    ['root 32 -5', '0.5'],
    [`root ${VAST} 1e30`, '1E+1'],
    ['root 1 1e30', '1'],
    ['pow 4 0.5', '2'],
    ['pow 0.0016 -0.75', '125'],
    ['pow 1e1000000000 1e-9', '1E+1'],
    ['pow -1 1e999999999', '1'],
    [`pow -1 ${10n ** 30n + 1n}`, '-1'],
    ['pow 0.1 1e30', `1E-${10n ** 30n}`],
    ['hypot 3 4', '5'],
    ['hypot 3e999999999 -4e999999999', '5E+999999999'],
    [`hypot ${2n * 10n ** 60n} ${10n ** 120n - 1n}`, `${10n ** 120n + 1n}`],
  ])('%s', (call, result) => {
    expect(outcome(call)).toBe(result);
    expect(outcome(call, {})).toBe(result);
    expect(outcome(call, HUGE)).toBe(result);
  });

  test('a decimal power with a fractional exponent counts as inexact, unless that would be an error', () => {
    expect(outcome('pow 4 0.5', { precision: 4 })).toBe('2.000 Inexact Rounded');
    expect(outcome('pow 4 0.5', { precision: 4, rounding: 'none' })).toBe('2');
    expect(outcome('pow 2 0.5', { precision: 4, rounding: 'none' })).toBe('NaN Invalid');
  });

  test('an exact tie is rounded as one', () => {
    expect(outcome('pow 6.25 0.5', { precision: 1, rounding: 'halfEven' })).toBe('2 Inexact Rounded');
    expect(outcome('cbrt 15.625', { precision: 1, rounding: 'halfExpand' })).toBe('3 Inexact Rounded');
    expect(outcome('log10 1e25', { precision: 1, rounding: 'halfTrunc' })).toBe('2E+1 Inexact Rounded');
  });

  test.each(['exp 1', 'log10 2', 'sqrt 2', 'cbrt 2', 'root 27 -3', 'pow 3 -1', 'pow 9 -0.5', 'hypot 1 1', 'asin 1'])(
    '%s needs a precision',
    (call) => {
      expect(() => outcome(call)).toThrow(PrecisionRequiredError);
      expect(outcome(call, {})).toBe('NaN Invalid');
    },
  );
});

// The sides follow from the first terms of each function's series.
describe.each(['1e-999999999', TINY, '1e-40'])('a hair from a representable number, at %s', (x) => {
  const scaled = (digits) => `${EDecimal.from(x).multiply(digits)}`;
  const below = [scaled('0.99999'), scaled('1.0000')];
  const above = [scaled('1.0000'), scaled('1.0001')];
  test.each([
    ...['sin', 'atan', 'tanh', 'asinh', 'log1p'].map((name) => [`${name} ${x}`, below]),
    ...['tan', 'asin', 'sinh', 'atanh', 'expm1'].map((name) => [`${name} ${x}`, above]),
    [`atan2 ${x} 1`, below],
    [`atan2 ${x} 3`, [scaled('0.33333'), scaled('0.33334')]],
    ...[`exp ${x}`, `cosh ${x}`, `pow 2 ${x}`, `hypot 1 ${x}`].map((call) => [call, ['1.0000', '1.0001']]),
    ...[`exp -${x}`, `cos ${x}`, `pow 0.5 ${x}`].map((call) => [call, ['0.99999', '1.0000']]),
    [`acos ${x}`, ['1.5707', '1.5708']],
    [`atan2 ${x} -1`, ['3.1415', '3.1416']],
  ])('%s', (call, [floor, ceil]) => {
    expect(outcome(call, { precision: 5, rounding: 'floor' })).toBe(`${floor} Inexact Rounded`);
    expect(outcome(call, { precision: 5, rounding: 'ceil' })).toBe(`${ceil} Inexact Rounded`);
  });
});

// Values from Python's decimal module and MPFR.
describe('large arguments', () => {
  test.each([
    ['tanh 1e30', '0.99999999999999999999'],
    [`tanh -${VAST}`, '-0.99999999999999999999'],
    [`expm1 -${VAST}`, '-0.99999999999999999999'],
    ['root 0.5 1e30', '0.99999999999999999999'],
    [`atan ${VAST}`, '1.5707963267948966192'],
    [`atan2 ${VAST} ${VAST}`, '0.78539816339744830961'],
    [`hypot ${VAST} ${VAST}`, `1.4142135623730950488E+${10n ** 30n}`],
    [`cbrt ${VAST}`, `2.1544346900318837217E+${10n ** 30n / 3n}`],
    [`log ${VAST}`, '2.3025850929940456840E+30'],
    [`log1p ${VAST}`, '2.3025850929940456840E+30'],
    [`log2 ${TINY}`, '-3.3219280948873623478E+30'],
    ['asinh 1e999999999', '2302585091.3846077715'],
    ['acosh 1e999999999', '2302585091.3846077715'],
    [`pow ${10n ** 60n + 1n}e-60 1e60`, '2.7182818284590452353'],
  ])('%s', (call, result) => {
    expect(outcome(call, { precision: 20, rounding: 'trunc' })).toBe(`${result} Inexact Rounded`);
  });

  test.each([
    ['exp 1e30', '4.0279335234712065874E+434294481903251827651128918916'],
    ['expm1 1e30', '4.0279335234712065874E+434294481903251827651128918916'],
    ['sinh -1e30', '-2.0139667617356032937E+434294481903251827651128918916'],
    ['sin 1e100000', '0.17223767424731233089'],
  ])('%s', (call, result) => {
    expect(outcome(call, { precision: 20 })).toBe(`${result} Inexact Rounded`);
  });
});

describe.each([34, HUGE.precision])('overflow and underflow at precision %i', (precision) => {
  const options = { precision, eMin: -999, eMax: 999 };
  test.each([
    'exp 2400',
    'exp 1e30',
    `expm1 ${VAST}`,
    'cosh -1e999999999',
    'sinh 3000',
    `pow 1.5 ${VAST}`,
    'pow 7 2000.5',
  ])('%s overflows', (call) => expect(outcome(call, options)).toBe('Infinity Inexact Rounded Overflow'));

  test.each(['exp -3e9', `exp -${VAST}`, `pow 10 -${VAST}`, `sin ${TINY}`, `atan2 1 ${VAST}`])(
    '%s underflows',
    (call) => {
      expect(outcome(call, options)).toBe(`0E-${998 + precision} Inexact Rounded Subnormal Underflow Clamped`);
    },
  );
});

test.each([
  ['exp 1', HUGE],
  ['cos 1e-4000000', HUGE],
  ['cbrt 2', HUGE],
  ['exp 1e999999999', { precision: 34 }],
  ['sin 1e999999999', { precision: 34 }],
  [`tan ${VAST}`, { precision: 34 }],
  ['pow 2 1e999999999', { precision: 34 }],
  ['pow 2 1e30', undefined],
  ['pow 2 -1e9999999', undefined],
  ['sin 1e1300000', { precision: 34 }],
  ['cosh 1e9999999', { precision: 34 }],
  ['pow 3 1e5000000', { precision: 34 }],
])('%s is past the size limit under %o', (call, options) => {
  expect(() => outcome(call, options)).toThrow(LimitError);
});

test.each(['atan 0.7', 'exp 0.7', 'log 3', 'sinPi 0.1', 'pow 2 0.3', 'root 2 9'])('%s would take minutes', (call) => {
  expect(() => outcome(call, { precision: 3_100_000 })).toThrow(/the limit for \w+ is 3010299\./);
});

test('an argument that would take minutes to reduce is named in its refusal', () => {
  expect(() => math.sinh(EFloat.create(1, 16_777_329), EContext.forPrecision(53))).toThrow(/^In sinh\(.*2\^4194304/);
  expect(() => outcome('exp 1e2000000000000', { precision: 9 })).toThrow(
    'In exp(1E+2000000000000), the logarithm of the result is past the limit of 2^4194304 in size. Use a smaller argument.',
  );
  expect(() => outcome('exp 1e2000000000000')).toThrow(PrecisionRequiredError);
  expect(() => outcome('pow 3 -1e9999999')).toThrow(PrecisionRequiredError);
});

// Values from MPFR.
describe('next to a multiple of π/2', () => {
  test('tan at 500 digits', () => {
    const ctx = EContext.forPrecision(500);
    const text = `${math.tan(math.pi(EDecimal, EContext.forPrecision(600)).divide(2, ctx), ctx)}`;
    expect(text).toMatch(/^-285037010748888157469171\d{451}3399728262810044747474401$/);
  });

  test('sin under a narrow exponent range', () => {
    const call = 'sin 3.141592653589793238462643383279503';
    const range = { eMin: -9, eMax: 9 };
    expect(outcome(call, { precision: 34 })).toBe('-1.158028306006248941790250554076922E-34 Inexact Rounded');
    expect(outcome(call, { precision: 34, ...range })).toBe('-1.15802831E-34 Inexact Rounded Subnormal Underflow');
    expect(outcome(call, { precision: 9, ...range })).toBe('-0E-17 Inexact Rounded Subnormal Underflow Clamped');
  });
});

// Last digits from MPFR. An error anywhere in the work would reach them.
test.each([
  ['exp', '29259634405240993676'],
  ['log', '10528420628022705793'],
  ['sin', '78793441420241334886'],
  ['atan', '41931638543350311078'],
])('%s(1.7) at 30,000 digits', (name, last) => {
  expect(functions[name](EDecimal.from('1.7'), EContext.forPrecision(30_000)).mantissa % 10n ** 20n).toBe(BigInt(last));
});

test('π at 100,000 digits, which is more than is remembered', () => {
  expect(math.pi(EDecimal, EContext.forPrecision(100_000)).mantissa % 10n ** 20n).toBe(76742080565549362465n);
});

test('binary exponents of any size', () => {
  const down = EContext.create({ precision: 5, rounding: 'floor' });
  const tiny = EFloat.create(1, -(10n ** 30n));
  expect(math.sin(tiny, down).toHexString()).toBe(`0x1.fp-${10n ** 30n + 1n}`);
  expect(math.log2(tiny).toBigInt()).toBe(-(10n ** 30n));
  expect(math.pow(tiny, -0.5).toHexString()).toBe(`0x1p+${10n ** 30n / 2n}`);
  expect(math.log10(EFloat.from(10n ** 40n)).toBigInt()).toBe(40n);
});

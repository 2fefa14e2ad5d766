// Short input whose result is past the size limit, or cheap though its exact work would not be.
import { EContext, EDecimal, LimitError } from '@enumbers/edecimal';
import { expect, test } from 'vitest';

const d = (value) => EDecimal.from(value);
const huge = EContext.create({ precision: 999_999_999, eMin: -999_999_999, eMax: 999_999_999 });
const ranged = EContext.create({ eMin: -1000, eMax: 1000 });

/** The result of a call and the flags that it raised. */
function flagged(ctx, call) {
  const blank = ctx.withBlankFlags();
  return [call(blank), ...EContext.flagNames(blank.flags)].join(' ');
}

test.each([
  ['a reciprocal power of 23,000,000 digits', () => d(2).pow(-33_000_000)],
  ['such a quotient', () => d(1).divide(1n << 33_000_000n)],
  ['a power whose zeros and other digits pass the limit together', () => d(20).pow(9_000_000)],
  ['a fused product under a huge precision', () => d(1n << 20_000_000n).multiplyAndAdd(1n << 20_000_000n, 1, huge)],
  ['a remainder that would take many minutes', () => d(`1e${'9'.repeat(40)}`).remainder((1n << 8_400_000n) + 1n)],
  ['the zeros of 1.0 to a huge power', () => d('1.0').pow('1e999999999')],
  ['a sum that only just fits the range', () => d('1e1000000000').subtract(1, huge)],
  ['text with too many places', () => d('1.5').toFixed(10_000_001)],
])('%s is refused', (_, call) => expect(call).toThrow(LimitError));

const OVERFLOW = 'Inexact Rounded Overflow';
const UNDERFLOW = 'Inexact Rounded Subnormal Underflow Clamped';

test.each([
  [huge, (c) => d('1e1000000000').add(1, c), `Infinity ${OVERFLOW}`],
  [huge, (c) => d('-2e1000000000').add(1, c), `-Infinity ${OVERFLOW}`],
  [huge, (c) => EDecimal.sum('9e999999999', 1, '9e999999999', c), `Infinity ${OVERFLOW}`],
  [huge, (c) => d('1e-1999999995').add('1e-3000000000', c), '1.00E-1999999995 Inexact Rounded Subnormal Underflow'],
  [ranged, (c) => d('1e999999999').add(1, c), `Infinity ${OVERFLOW}`],
  [ranged, (c) => d(-2).pow(10_000_000_001, c), `-Infinity ${OVERFLOW}`],
  [ranged, (c) => d(10).pow(10_000_000_000, c), `Infinity ${OVERFLOW}`],
  [ranged, (c) => d('0.5').pow(-10_000_000_000, c), `Infinity ${OVERFLOW}`],
  [EContext.BigDecimalJava, (c) => d('0.5').pow(10_000_000_000, c), `0E-2147483647 ${UNDERFLOW}`],
  [EContext.Basic, (c) => d('-1.0').pow('1e999999999', c), '1.00000000 Rounded'],
])('cheap answer %#', (ctx, call, expected) => expect(flagged(ctx, call)).toBe(expected));

test('powers that do not depend on the size of their exponent', () => {
  const powers = [-1, 1, 0, Number.NEGATIVE_INFINITY].flatMap((x) =>
    ['1e999999999', '-3e999999999'].map((n) => d(x).pow(n)),
  );
  expect(powers.join()).toBe('1,1,1,1,0,Infinity,Infinity,0');
});

test('the refusal of a remainder gives its sizes in whole bits', () => {
  expect(() => d(`1e${'9'.repeat(40)}`).remainder((1n << 8_400_000n) + 1n)).toThrow(/a \d+-bit power modulo a \d+-bit/);
});

test('factors that cancel do not count toward the limit', () => {
  expect(String(d(3n << 33_000_000n).divide(1n << 33_000_001n))).toBe('1.5');
});

test('a long run of falling terms is summed exactly, and rounded once', () => {
  const terms = Array.from({ length: 5000 }, (_, index) => `1e-${90 * index}`);
  const up = EContext.Decimal128.withRounding('ceil');
  expect(String(EDecimal.sum(terms, up))).toBe(`1.${'0'.repeat(32)}1`);
  expect(String(EDecimal.sum([...terms, ...terms.slice(1).map((term) => `-${term}`)], up))).toBe(`1.${'0'.repeat(33)}`);
  expect(String(EDecimal.sum(terms.slice(0, 500)))).toBe(`1.${`${'0'.repeat(89)}1`.repeat(499)}`);
});

test('padding is written as text', () => {
  expect(d('-1.5').toFixed(9_000_000)).toBe(`-1.5${'0'.repeat(8_999_999)}`);
});

test('a rounded power of a long base agrees with the exact one', () => {
  const ctx = EContext.forPrecisionAndRounding(20, 'ceil');
  for (const base of [10n ** 300n - 1n, 10n ** 300n + 1n, 7n ** 400n]) {
    for (const count of [2n, 3n, 37n]) expect(d(base).pow(count, ctx)).toEqual(EDecimal.from(base ** count, ctx));
  }
});

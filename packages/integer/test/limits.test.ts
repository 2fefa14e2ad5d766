import { MAX_BITS } from '@enumbers/core';
import { checkModularWork } from '@enumbers/core/internal';
import { EInteger, LimitError } from '@enumbers/integer';
import { expect, test } from 'vitest';

const within = (value, maxDigits) => String(EInteger.from(value, { maxDigits }));

test('maxDigits counts the digits of the value', () => {
  for (const value of ['999', ' 000_999 ', '9.990e2', '0x3e7', '0b1111100111', 999, 999n, EInteger.from(999)]) {
    expect(within(value, 3)).toBe('999');
    expect(() => within(value, 2)).toThrow(/too long for maxDigits, which is 2/);
  }
  expect([within('-999', 3), within('0e999999999', 1), within('1e5', undefined)]).toEqual(['-999', '0', '100000']);
  for (const value of ['1000', '-1e3', '1e9999999', '0x1p33000000', '9'.repeat(9_000_000), `${'0'.repeat(200)}1`]) {
    expect(() => within(value, 3)).toThrow(LimitError);
  }
});

test('the second argument may be options, a context or an index', () => {
  expect(['1', 2].map(EInteger.from).join()).toBe('1,2');
  expect(['1', '22', 'x'].map(EInteger.tryFrom).join()).toBe('1,22,');
  expect(['1', '22'].map((text) => EInteger.tryFrom(text, { maxDigits: 1 })).join()).toBe('1,');
  expect(() => EInteger.tryFrom(5, { maxDigits: 0 })).toThrow(/maxDigits must be/);
  expect([null, undefined, {}, { precision: 1 }].map((ctx) => EInteger.from(55, ctx)).join()).toBe('55,55,55,55');
  expect(() => EInteger.from(5, { maxdigits: 3 })).toThrow(/must be maxDigits, not "maxdigits"/);
  for (const maxDigits of [0, -1, 1.5, NaN, '3', null]) expect(() => within(5, maxDigits)).toThrow(/maxDigits must be/);
});

test('short steps do not take a value past the size limit', () => {
  const nearLimit = EInteger.One.shiftLeft(MAX_BITS - 2).negate();
  for (const run of [() => nearLimit.shiftLeft(5), () => nearLimit.shiftRight(-5), () => nearLimit.multiply(99)]) {
    expect(run).toThrow(LimitError);
  }
});

test('the limit on modular work is at 65,536 bits each', () => {
  expect(() => checkModularWork(65_536, 65_536)).not.toThrow();
  expect(() => checkModularWork(65_537, 65_536)).toThrow(LimitError);
});

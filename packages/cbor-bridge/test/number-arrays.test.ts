import { LimitError, stringifyJSON } from '@enumbers/cbor-bridge';
import { EDecimal } from '@enumbers/edecimal';
import { EInteger } from '@enumbers/integer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from './arbitraries.js';

const twelve = (item) => new Array(12).fill(item);
// Next to a multiple of a power of ten, a quotient in doubles can be off by one.
const mantissas = fc
  .tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n), fc.nat(19), fc.nat(19), fc.bigInt(-1n, 1n))
  .map(([whole, cut, zeros, step]) => (whole / 10n ** BigInt(cut + zeros)) * 10n ** BigInt(zeros) + step);

test('a long array has the text of its numbers', () => {
  check(mantissas, fc.integer({ min: -26, max: 1 }), (mantissa, exponent) => {
    for (const item of [EDecimal.create(mantissa, exponent), EInteger.from(mantissa), mantissa, Number(mantissa)])
      expect(stringifyJSON(twelve(item))).toBe(`[${twelve(item)}]`);
  });
});

test.each([2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n), -(2n ** 63n) - 1n, 10n ** 16n - 1n])('%s is at an edge', (item) => {
  expect(stringifyJSON(twelve(item))).toBe(`[${twelve(item)}]`);
});

test('nested arrays are written as JSON.stringify writes them, whatever else is in them', () => {
  const pairs = Array.from({ length: 3000 }, (_, index) => [[9 - index, index ** 4]]);
  for (const last of [1, [], [[[1]]], 0.5, null, undefined, 'a', Object.assign([1], { toJSON: () => 2 })])
    expect(stringifyJSON({ list: [...pairs, last] })).toBe(JSON.stringify({ list: [...pairs, last] }));
});

test('a long array keeps signs of zeros, limits and options', () => {
  expect(stringifyJSON(twelve(EDecimal.from('-0.0')))).toBe(`[${twelve('-0.0')}]`);
  expect(() => stringifyJSON(twelve(EDecimal.NaN))).toThrow('$[0]');
  expect(() => stringifyJSON([twelve([1])], { maxDepth: 2 })).toThrow(LimitError);
  expect(stringifyJSON(twelve(1), null, 1)).toBe(JSON.stringify(twelve(1), null, 1));
  expect(stringifyJSON(twelve(1), (_, value) => (value === 1 ? 2 : value))).toBe(`[${twelve(2)}]`);
});

test('a getter may write another array', () => {
  const list = Object.defineProperty(twelve(1), 5, { get: () => stringifyJSON(twelve(7)).length });
  expect(stringifyJSON(list)).toBe('[1,1,1,1,1,25,1,1,1,1,1,1]');
});

import { ERational, ERounding, fromRadixString, LimitError, rootToPlaces, toRadixString } from '@enumbers/rational';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { create } = ERational;
const fractions = fc.tuple(fc.bigInt(-(10n ** 20n), 10n ** 20n), fc.integer({ min: 1, max: 60_000 }));
const radices = fc.integer({ min: 2, max: 36 });
const modes = fc.constantFrom(...Object.values(ERounding).filter((mode) => mode !== 'none'));

test('exact text reads back, and has the period that long division finds', () => {
  const property = fc.property(fc.integer({ min: 19_000, max: 23_000 }), radices, (denominator, radix) => {
    const seen = new Set();
    for (let rest = 1; rest && !seen.has(rest); rest = (rest * radix) % denominator) seen.add(rest);
    expect(toRadixString(create(1, denominator), radix).replace(/^0\.|[()]/g, '')).toHaveLength(seen.size);
  });
  fc.assert(property, { numRuns: 40 });
  const text = toRadixString('-22/20011', 7);
  expect(fromRadixString(new TextEncoder().encode(text), 7)).toEqual(create(-22, 20_011));
});

test('in radix 10, every mode rounds as toFixed does', () => {
  const property = fc.property(fractions, fc.integer({ min: -22, max: 8 }), modes, ([n, d], places, rounding) => {
    expect(toRadixString(create(n, d), 10, { places, rounding })).toBe(create(n, d).toFixed(places, rounding));
  });
  fc.assert(property, { numRuns: 1000 });
});

test.each([
  ['-0', 2, {}, '-0'],
  ['-0.01', 2, { places: 2 }, '0.00'],
  [0, 16, { precision: 3 }, '0.00'],
  ['255.9', 16, { precision: 2 }, '100'],
  ['0.999', 2, { precision: 3 }, '1.00'],
  ['8.5', 16, { places: 0, rounding: 'zeroFiveUp' }, '9'],
  ['5.5', 16, { places: 0, rounding: 'zeroFiveUp' }, '5'],
  ['3.1', 3, { places: 0, rounding: 'odd' }, '11'],
  [5, 7, { places: -1e15 }, '0'],
])('%s in radix %i with %j is %s', (value, radix, options, expected) => {
  expect(toRadixString(value, radix, options)).toBe(expected);
});

test.each([
  ['', 0],
  ['.', 1],
  ['-', 1],
  [' 1', 0],
  ['1.8', 2],
  ['0o7', 1],
  ['1(2)', 1],
  ['1.(', 3],
  ['1.()', 3],
  ['1.(2', 4],
  ['1.(2)3', 5],
])('fromRadixString refuses %j in radix 8', (text, position) => {
  expect(() => fromRadixString(text, 8)).toThrow(expect.objectContaining({ name: 'NumberSyntaxError', position }));
});

test('misuse is named, and huge counts are refused or cheap', () => {
  expect(() => toRadixString(1, 37)).toThrow(/radix/);
  expect(() => fromRadixString('1', 1)).toThrow(/radix/);
  expect(() => toRadixString(NaN, 36)).toThrow(/finite/);
  expect(() => toRadixString(1, 2, { digits: 3 })).toThrow(/no option/);
  expect(() => toRadixString(1, 2, { places: 1, precision: 1 })).toThrow(/not both/);
  expect(() => toRadixString('1/3', 2, { places: 1, rounding: 'none' })).toThrow(/1\/3 is not exact/);
  expect(() => rootToPlaces(2, 2, 5, 'none')).toThrow(/for 2\/1 is not exact/);
  expect(() => rootToPlaces(2, 0, 5)).toThrow(/degree/);
  for (const run of [
    () => toRadixString(1, 2, { places: 1e9 }),
    () => toRadixString(1, 36, { precision: 9_000_000 }),
    () => toRadixString(5, 7, { places: -1e15, rounding: 'ceil' }),
    () => toRadixString(create(1, 7n ** 40n), 2),
    () => toRadixString(create(1, (1n << 11_000_000n) + 1n), 2),
    () => rootToPlaces(2, 1e9, 20),
    () => rootToPlaces(2, 2, 9_000_000),
    () => ERational.Zero.toFixed(1e9),
    () => create(1, 3).toFixed(10n ** 30n),
  ]) {
    expect(run).toThrow(LimitError);
  }
  const cheap = [
    rootToPlaces('1/4', 2, 1e9),
    rootToPlaces(2, 2, -1e9),
    rootToPlaces(-2, 2, 1),
    rootToPlaces('-0', 3, 1),
  ];
  expect(cheap.join()).toBe('1/2,0/1,NaN,0/1');
});

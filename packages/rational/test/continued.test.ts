import { ERational } from '@enumbers/rational';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairWith, quotients } from '../../integer/test/arbitraries.js';

const { from, create } = ERational;
const fractionOf = (terms) => create(...pairWith(terms));
const shortest = (length) => quotients(length).map((terms) => [...terms, 2n]);

test('continuedFraction finds the terms that a fraction was built from', () => {
  fc.assert(fc.property(shortest(900), (terms) => void expect(fractionOf(terms).continuedFraction()).toEqual(terms)));
  expect(from('-14/6').continuedFraction()).toEqual([-3n, 1n, 2n]);
  expect(from('-0').continuedFraction()).toEqual([0n]);
  expect(() => ERational.NaN.continuedFraction()).toThrow(RangeError);
});

test('limitDenominator is as near as any fraction that a search finds', () => {
  const small = fc.integer({ min: 1, max: 40 });
  fc.assert(
    fc.property(fc.integer({ min: -999, max: 999 }), fc.integer({ min: 1, max: 999 }), small, (n, d, limit) => {
      const x = create(n, d);
      const errors = Array.from({ length: limit }, (_, index) =>
        x.subtract(create(Math.round((n * (index + 1)) / d) + 0, index + 1)).abs(),
      );
      const best = x.limitDenominator(limit);
      return (
        best.denominator <= limit &&
        x
          .subtract(best)
          .abs()
          .eq(ERational.min(...errors))
      );
    }),
    { numRuns: 1000 },
  );
  expect(() => from(1).limitDenominator(0)).toThrow(/limit must be 1 or more/);
});

test('simplify gives the first convergent within the tolerance', () => {
  fc.assert(
    fc.property(shortest(80), fc.nat(), (terms, pick) => {
      const x = fractionOf(terms);
      const convergent = fractionOf(terms.slice(0, 1 + (pick % terms.length)));
      expect(x.simplify(x.subtract(convergent).abs())).toEqual(convergent);
    }),
    { numRuns: 300 },
  );
  expect([from(0.333).simplify(), from('7/2').simplify(1000), from('-0.3333').simplify()].join()).toBe('1/3,3/1,-1/3');
  expect(() => from(1).simplify(-1)).toThrow(/tolerance/);
});

test('simplify keeps to a tolerance that lies between the errors of two convergents', () => {
  fc.assert(
    fc.property(shortest(8), fc.nat(), (terms, pick) => {
      const x = fractionOf(terms);
      const count = 1 + (pick % (terms.length - 1));
      const [before, wanted] = [count, count + 1].map((length) => fractionOf(terms.slice(0, length)));
      const [larger, smaller] = [before, wanted].map((convergent) => x.subtract(convergent).abs());
      expect(x.simplify(larger.multiply(0.999).add(smaller.multiply(0.001)))).toEqual(wanted);
    }),
    { numRuns: 500 },
  );
  // By Python's fractions, 37646064/7 is 1.33e-4 away.
  expect(String(from('5378009.142723974108872727').simplify(0.0001))).toBe('5765225801/1072');
});

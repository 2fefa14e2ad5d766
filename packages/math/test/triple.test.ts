// The first try, on triples of doubles. Its bounds are held to exact fractions and to the general way at more bits.
import { rulesOf } from '@enumbers/context/internal';
import { EContext, EDecimal, ERounding } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { divide, multiplyAdd, newtonRoot, triple } from '../src/triple/arithmetic.js';
import { firstTry, fromParts } from '../src/triple/first-try.js';
import * as formulas from '../src/triple/formulas.js';
import { functions } from './implementation.js';

// The formula for a root is that of a power, and the vectors cover it; the function takes only whole degrees.
const named = Object.entries(formulas).filter(([name]) => name !== 'root');

const fine = EContext.forPrecision(900);

function sumOf(...doubles) {
  return doubles.reduce((sum, value) => sum.add(value), EFloat.Zero);
}

/** Whether the triple holds the value, or claims nothing. */
function holds([high, middle, low, error], value) {
  if (!(error < Infinity) || !Number.isFinite(high + middle + low)) return true;
  const distance = sumOf(high, middle, low).subtract(value).abs();
  return distance.isFinite() && distance.lte(error * (1 + 2 ** -40));
}

const share = fc.noBias(fc.bigInt(-(2n ** 53n), 2n ** 53n)).map((n) => Number(n) / 2 ** 53);

/** A triple and one of its ends. Its parts may overlap or be far apart. */
function withEnd(high) {
  const gap = fc.constantFrom(2 ** -53, 2 ** -53, 2 ** -53, 2 ** -20, 2 ** -90, 0);
  const width = fc.constantFrom(0, 0, 2 ** -150, 2 ** -110, 2 ** -60, 2 ** -19);
  return fc.tuple(high, share, gap, share, gap, width, fc.constantFrom(1, -1)).map(([h, m, mGap, l, lGap, w, side]) => {
    const x = triple(h, h * m * mGap, h * mGap * l * lGap, Math.abs(h) * w);
    return [x, sumOf(x[0], x[1], x[2], side * x[3])];
  });
}

const anySize = fc.oneof(
  fc.tuple(share, fc.integer({ min: -3, max: 9 })).map(([x, twos]) => x * 2 ** twos),
  fc.tuple(share, fc.integer({ min: -620, max: 620 })).map(([x, twos]) => x * 2 ** twos),
  fc.constantFrom(1, -1, 0.5, Math.PI, Math.PI / 2, Math.SQRT2, Math.SQRT1_2, 1 + 2 ** -40, 399.9, -399.9),
);

test('arithmetic holds the result at the ends of its operands', () => {
  const end = withEnd(anySize);
  fc.assert(
    fc.property(end, end, end, ([a, x], [b, y], [c, z]) => {
      expect(holds(multiplyAdd(a, b, c), x.multiply(y).add(z))).toBe(true);
      const cancelling = triple(-a[0] * b[0], 0, 0, 0);
      expect(holds(multiplyAdd(a, b, cancelling), x.multiply(y).add(cancelling[0]))).toBe(true);
      expect(holds(divide(a, b), x.divide(y, fine))).toBe(true);
      expect(holds(newtonRoot(a, 2), x.sqrt(fine)) && holds(newtonRoot(a, 3), functions.cbrt(x, fine))).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test.each(named)('%s holds its value, and is tight for an ordinary argument', (name, formula) => {
  const valueAt = (...args) => functions[name](...args.slice(0, formula.length), fine);
  fc.assert(
    fc.property(withEnd(anySize), withEnd(anySize), ([a, x], [b, y]) => {
      const result = formula(a, b);
      expect(!(result[3] < Infinity) || holds(result, valueAt(x, y))).toBe(true);
    }),
    { numRuns: 200 },
  );
  const [x, y] = [name === 'acosh' ? '1.7' : '0.7', '2.3'].map((text) => EDecimal.from(text));
  const result = formula(fromParts(x, 10), fromParts(y, 10));
  expect(result[3] / Math.abs(result[0])).toBeLessThan(2 ** -136);
  expect(holds(result, EFloat.from(valueAt(x, y), fine))).toBe(true);
});

test.each([
  [EDecimal, 10n, 40],
  [EFloat, 2n, 130],
])('results and flags are those of the general way (%#)', (type, radix, most) => {
  const digits = fc.oneof(fc.bigInt(-130n, 130n), fc.bigInt(-(2n ** 130n), 2n ** 130n), fc.bigInt(1n, 2n ** 60n));
  const operand = fc
    .tuple(digits, fc.integer({ min: -4, max: 3 }))
    .map(([m, at]) => [m, at - m.toString(Number(radix)).length]);
  const options = fc.record({
    precision: fc.integer({ min: 1, max: most }),
    rounding: fc.constantFrom(...Object.values(ERounding)),
  });
  const range = fc.constantFrom({}, { eMin: -3, eMax: 3, clamp: true });
  fc.assert(
    fc.property(fc.constantFrom(...named), operand, operand, options, range, ([name, formula], x, y, some, more) => {
      // Trailing zeros make an operand too long for triples. They may change the exponent of an exact result.
      const [first, general] = [0, 700].map((zeros) => {
        const ctx = EContext.create({ ...some, ...more }).withBlankFlags();
        const args = [type.create(x[0] * radix ** BigInt(zeros), x[1] - zeros), type.create(...y)];
        const result = functions[name](...args.slice(0, formula.length), ctx);
        return ctx.flags & EContext.FlagInexact ? [result, ctx.flags] : `${result.reduce()}`;
      });
      expect(first).toEqual(general);
    }),
    { numRuns: 1500 },
  );
});

test('a result below a power of ten keeps all its digits when its high part is above', () => {
  const overlapping = () => triple(1.0625, -0.0859375, 0, 0);
  const result = firstTry(EDecimal.One.format, rulesOf(EContext.forPrecision(3)), overlapping, EDecimal.One);
  expect(`${result}`).toBe('0.977');
});

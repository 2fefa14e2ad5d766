// Any type to any type.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as ours from 'enumbers';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const { EContext, EDecimal, EFloat, EInteger, ERational, ERounding, LimitError, PrecisionRequiredError } = ours;
const packages = join(import.meta.dirname, '../..');

// Each number comes with its value as a fraction of bigints, worked out here.
const signed = fc.oneof(fc.bigInt(-20n, 20n), fc.bigInt(-(10n ** 25n), 10n ** 25n));
const exponent = fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt(-1500n, 1500n));
const scaled = (type, radix) =>
  fc
    .tuple(signed, exponent)
    .map(([m, e]) => [type.create(m, e), e < 0n ? m : m * radix ** e, e < 0n ? radix ** -e : 1n]);
const anyNumber = fc.oneof(
  signed.map((n) => [EInteger.from(n), n, 1n]),
  fc.tuple(signed, signed).map(([n, d]) => [ERational.create(n, d * d + 1n), n, d * d + 1n]),
  scaled(EDecimal, 10n),
  scaled(EFloat, 2n),
);
const anyOperand = fc.oneof(
  anyNumber,
  signed.map((n) => [n, n, 1n]),
  fc.integer().map((n) => [n / 4, BigInt(n), 4n]),
);
const order = (left, right) => (left < right ? -1 : left > right ? 1 : 0);

test('compareTo is exact for every pair', () => {
  fc.assert(
    fc.property(anyNumber, anyOperand, ([a, an, ad], [b, bn, bd]) => {
      expect(a.compareTo(b)).toBe(order(an * bd, bn * ad));
    }),
    { numRuns: 3000 },
  );
});

test('without a context, from is exact or throws', () => {
  fc.assert(
    fc.property(anyOperand, ([x, n, d]) => {
      const divides = (radix) => (n * radix ** 1500n) % d === 0n;
      for (const [type, isExact, error] of [
        [ERational, true],
        [EInteger, n % d === 0n, RangeError],
        [EDecimal, divides(10n), PrecisionRequiredError],
        [EFloat, divides(2n), PrecisionRequiredError],
      ]) {
        if (!isExact) {
          expect(() => type.from(x)).toThrow(error);
          expect(type.tryFrom(x)).toBeUndefined();
          continue;
        }
        const { numerator, denominator } = ERational.from(type.from(x));
        expect(numerator * d).toBe(n * denominator);
      }
    }),
    { numRuns: 1000 },
  );
});

test('under a context, from rounds as dividing the two terms does, with the same Inexact flag', () => {
  const modes = Object.values(ERounding).filter((mode) => mode !== 'none');
  fc.assert(
    fc.property(
      anyOperand,
      fc.constantFrom(EDecimal, EFloat),
      fc.integer({ min: 1, max: 70 }),
      fc.constantFrom(...modes),
      ([x, n, d], type, precision, rounding) => {
        const [ctx, other] = [0, 1].map(() => EContext.create({ precision, rounding }).withBlankFlags());
        const result = type.from(x, ctx);
        expect(result.compareTo(type.from(n).divide(d, other))).toBe(0);
        expect(result.precision()).toBeLessThanOrEqual(precision);
        const { numerator, denominator } = ERational.from(result);
        expect((ctx.flags & EContext.FlagInexact) === 0).toBe(numerator * d === n * denominator);
      },
    ),
    { numRuns: 3000 },
  );
});

test('special values cross with their sign and payload', () => {
  for (const text of ['-0', 'Infinity', '-Infinity', '-NaN12', 'sNaN7']) {
    for (const from of [EDecimal, EFloat, ERational]) {
      for (const to of [EDecimal, EFloat, ERational]) expect(to.from(from.from(text))).toEqual(to.from(text));
    }
  }
});

test('huge exponents convert and compare without building the power', () => {
  const decimal = EDecimal.from('1e1000000000');
  const [below, above] = ['floor', 'ceil'].map((mode) =>
    EFloat.from(decimal, EContext.forPrecisionAndRounding(200, mode)),
  );
  expect([below.compareTo(decimal), above.compareTo(decimal), decimal.compareTo(above)]).toEqual([-1, 1, -1]);
  expect(EDecimal.from(below, EContext.forPrecisionAndRounding(3, 'trunc')).toString()).toBe('9.99E+999999999');
  expect([ERational.create(1, 3).compareTo(decimal), EInteger.One.compareTo('1e-999999999')]).toEqual([-1, 1]);
  for (const type of [ERational, EInteger, EFloat]) expect(() => type.from(decimal)).toThrow(LimitError);
});

test('10038000307000729 is never taken for a safe double', () => {
  const text = '10038000307000729';
  const values = [EInteger, ERational, EDecimal, EFloat].map((type) => type.from(text).add(0).multiply(1));
  for (const x of [...values, ours.parseJSON(text, { numbers: 'auto' })]) expect(x.toBigInt()).toBe(BigInt(text));
  expect(() => EInteger.from(Number(text))).toThrow(RangeError);
});

test('toEqual tells types and values apart', () => {
  const values = [EInteger, ERational, EDecimal, EFloat].flatMap((type) => [
    type.from(1),
    type.from(2n ** 70n),
    type.from(2n ** 70n + 1n),
  ]);
  for (const a of values) {
    for (const b of values) {
      expect(a.equals(b)).toBe(a === b);
      if (a !== b) expect(a).not.toEqual(b);
    }
  }
});

describe('packages', () => {
  const dependenciesOf = (name) => {
    const direct = Object.keys(
      JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8')).dependencies ?? {},
    );
    return direct
      .map((dependency) => dependency.replace('@enumbers/', ''))
      .flatMap((dependency) => [dependency, ...dependenciesOf(dependency)]);
  };

  test.each(['rational', 'edecimal', 'efloat', 'math'])('%s brings in no other number type', (name) => {
    expect(dependenciesOf(name)).toContain('core');
    expect(dependenciesOf(name).filter((other) => ['rational', 'edecimal', 'efloat'].includes(other))).toEqual([]);
  });

  test('values and contexts from two separately loaded copies mix', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'enumbers-'));
    try {
      for (const name of new Set(['enumbers', ...dependenciesOf('enumbers')])) {
        for (const part of ['dist', 'package.json'])
          cpSync(join(packages, name, part), join(folder, 'node_modules/@enumbers', name, part), { recursive: true });
      }
      const theirs = await import(pathToFileURL(join(folder, 'node_modules/@enumbers/enumbers/dist/index.js')).href);
      expect(theirs.ExactNumber).not.toBe(ours.ExactNumber);
      for (const type of [EInteger, ERational, EDecimal, EFloat]) {
        const [mine, foreign] = [type.from(3), theirs[type.name].from(3)];
        expect([mine.add(foreign).eq(6), mine.compareTo(foreign), mine.equals(foreign)]).toEqual([true, 0, true]);
        expect(ours.decodeCBORNumber(ours.encodeCBORNumber(foreign))).toEqual(mine);
      }
      const ctx = theirs.EContext.forPrecision(3).withBlankFlags();
      expect(EDecimal.from(theirs.ERational.create(1, 3), ctx)).toEqual(EDecimal.from('0.333'));
      expect(ctx.flags).toBe(EContext.FlagInexact | EContext.FlagRounded);
      expect(ours.math.exp(theirs.EDecimal.One, ctx)).toStrictEqual(theirs.EDecimal.from('2.72'));
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});

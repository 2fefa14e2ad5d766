import { EContext, EFloat, ERounding, LimitError, NumberSyntaxError, PrecisionRequiredError } from '@enumbers/efloat';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { Binary16, Binary32, Binary64 } = EContext;
const powerOfTwo = fc.integer({ min: -1074, max: 1023 }).map((exponent) => 2 ** exponent);
const double = fc.oneof(
  fc.double({ noNaN: true }),
  powerOfTwo,
  fc.integer().map((n) => n / 1000),
);

test('toShortestString is what JavaScript prints', () => {
  fc.assert(
    fc.property(double, (value) => {
      expect(EFloat.from(value).toShortestString(Binary64)).toBe(
        Object.is(value, -0) ? '-0' : String(value).replace('e', 'E'),
      );
    }),
    { numRuns: 2000, examples: [[5e-324], [1e23], [1e21], [9007199254740992], [1.7976931348623157e308]] },
  );
});

test('toShortestString reads back in every mode', () => {
  const modes = Object.values(ERounding).filter((mode) => mode !== 'none');
  fc.assert(
    fc.property(fc.nat(0x7bff), fc.constantFrom(...modes), (bits, mode) => {
      const ctx = Binary16.withRounding(mode);
      expect(EFloat.fromString(EFloat.fromHalfBits(bits).toShortestString(ctx), ctx).toHalfBits()).toBe(bits);
    }),
    { numRuns: 1000 },
  );
  expect(EFloat.fromSingle(0.1).toShortestString(Binary32)).toBe('0.1');
  expect(EFloat.from(0.375).toShortestString(EContext.forPrecision(999_999_999))).toBe('0.375');
});

test('hexadecimal and exact decimal text round-trip', () => {
  fc.assert(
    fc.property(double, (value) => {
      const x = EFloat.from(value);
      expect(EFloat.fromHexString(x.toHexString())).toEqual(x);
      expect(EFloat.from(x.toHexString())).toEqual(x);
      expect([Number(x.toString()), Number(x.toPlainString()), EFloat.from(x.toJSON()).toDouble()]).toEqual([
        value,
        value,
        value,
      ]);
    }),
    { numRuns: 1000 },
  );
  expect([12, -0, 5e-324, 0.1, NaN].map((value) => EFloat.from(value).toHexString())).toEqual([
    '0x1.8p+3',
    '-0x0p+0',
    '0x1p-1074',
    '0x1.999999999999ap-4',
    'NaN',
  ]);
  for (const text of ['12', '0b1', '0x', ' 0x1']) expect(() => EFloat.fromHexString(text)).toThrow(NumberSyntaxError);
});

test('toString is the exact value', () => {
  expect(`${EFloat.from(0.1)}`).toBe('0.1000000000000000055511151231257827021181583404541015625');
  expect(`${EFloat.from(0.5).add(0.5)} ${EFloat.create(3, 70)} ${EFloat.create(1, -20)}`).toBe(
    '1 3541774862152233910272 9.5367431640625E-7',
  );
});

test('text with no exact form gets 53 bits, or enough to tell its digits apart', () => {
  expect(EFloat.from('0.1')).toEqual(EFloat.from(0.1));
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 60n), fc.nat(400), (digits, places) => {
      expect(EFloat.from(`${digits}e-${places}`).lt(EFloat.from(`${digits + 1n}e-${places}`))).toBe(true);
    }),
  );
  expect(() => EFloat.One.divide(3)).toThrow(PrecisionRequiredError);
});

test('huge exponents are cheap or refused', () => {
  const huge = EFloat.create(3, 10n ** 30n);
  expect(() => huge.toString()).toThrow(LimitError);
  expect(() => EFloat.create(3, -(10n ** 400n)).toString()).toThrow(LimitError);
  // The advice shows that these are refused before their digits are built.
  expect(() => EFloat.create(1, -12_000_000).toPlainString()).toThrow('toHexString');
  expect(() => EFloat.create((1n << 20_000_000n) + 1n, -10_000_000).toString()).toThrow('toHexString');
  expect(EFloat.from(huge.toJSON()).eq(huge)).toBe(true);
  expect(EFloat.fromString(huge.toShortestString(EContext.forPrecision(53)), EContext.forPrecision(53)).eq(huge)).toBe(
    true,
  );
  expect(() => EFloat.from('1e999999999')).toThrow(LimitError);
  // By MPFR, 10^(10^9) is 1.8497…  × 2^3321928094, and 0x1.d9p+0 is 1.8476….
  expect(EFloat.from('1e1000000000', EContext.forPrecisionAndRounding(9, 'trunc')).toHexString()).toBe(
    '0x1.d9p+3321928094',
  );
});

test('text read with no context narrows to the double that JavaScript reads', () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 20n), fc.nat(40), (digits, places) => {
      expect(EFloat.from(`${digits}e-${places}`).toDouble()).toBe(Number(`${digits}e-${places}`));
    }),
    { numRuns: 2000, examples: [[4529494121471168n, 17]] },
  );
});

test('an operand with no exact form is read at the precision of the context, and raises its flags', () => {
  const { Binary128 } = EContext;
  // 0.1 is 0x1.999… × 2^-4.
  expect(EFloat.One.multiply('0.1', Binary128).toHexString()).toBe(`0x1.${'9'.repeat(27)}ap-4`);
  expect(EFloat.sum(['0.1'], Binary32.withRounding('floor')).toHexString()).toBe('0x1.999998p-4');
  expect(EFloat.from(0.1).add('0.2', Binary64).toDouble()).toBe(0.1 + 0.2);
  expect(EFloat.One.add('1e999999999', Binary64).toDouble()).toBe(Infinity);
  expect(() => EFloat.One.multiply('0.1', Binary64.withTraps(EContext.FlagInexact))).toThrow('Inexact');
  expect(() => EFloat.One.toLocaleString('de')).toThrow('EDecimal.from');
  expect(() => EFloat.One.toLocaleString(undefined, { style: 'percent' })).toThrow('EDecimal.from');
});

test('short text narrows with one rounding, among the subnormals too', () => {
  const texts = fc.tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: -328, max: -306 }));
  fc.assert(
    fc.property(texts, ([digits, exponent]) => {
      const text = `${digits}e${exponent}`;
      const asOperand = [EFloat.Zero.add(text, Binary64), EFloat.One.multiply(text, Binary64)];
      for (const x of [EFloat.from(text), EFloat.fromString(text), ...asOperand]) expect(x.toDouble()).toBe(+text);
    }),
    { numRuns: 400, examples: [[[12, -309]]] },
  );
  // By MPFR. The nearest double is halfway between two singles.
  expect(EFloat.from('7.038531e-26').toSingleBits()).toBe(0x15ae43fd);
  expect(EFloat.from('7.038531e-26').toDouble()).toBe(7.038531e-26);
});

test('text beside a tie of a half or a single narrows as it does under that context', () => {
  const ties = fc.oneof(
    fc.nat(0x7bfe).map((bits) => [EFloat.fromHalfBits, bits]),
    fc.nat(0x7f7ffffe).map((bits) => [EFloat.fromSingleBits, bits]),
  );
  fc.assert(
    fc.property(ties, ([read, bits]) => {
      const text = ((read(bits).toDouble() + read(bits + 1).toDouble()) / 2).toPrecision(15);
      expect(EFloat.from(text).toHalfBits()).toBe(EFloat.from(text, Binary16).toHalfBits());
      expect(EFloat.from(text).toSingleBits()).toBe(EFloat.from(text, Binary32).toSingleBits());
      expect(EFloat.from(text).toDouble()).toBe(+text);
    }),
    { numRuns: 500 },
  );
});

test('null stands for no context', () => {
  const x = EFloat.from('0.5', null);
  const made = [EFloat.tryFrom(x, null), EFloat.fromString('0.5', null), EFloat.fromString('0.5', 0, 3, null)];
  const read = [EFloat.fromDouble(0.5, null), EFloat.fromHexString('0x1p-1', null), EFloat.fromHalfBits(0x3800, null)];
  const worked = [
    x.multiply(1, null),
    x.divide('1', null),
    x.add(0, null),
    EFloat.sum([x], null),
    EFloat.max(x, 0, null),
  ];
  expect(new Set([...made, ...read, ...worked].map(String))).toEqual(new Set(['0.5']));
});

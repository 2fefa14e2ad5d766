import { lowestTerms, type Random, smallFraction, withPoint } from '../random.js';

export const SIZES: readonly Size[] = ['short', 'token', 'long'];

/** Prices and counts; 18-place token amounts, or their smallest units; and 34 digits. */
export type Size = 'short' | 'token' | 'long';
export type TypeName = 'decimal' | 'rational' | 'integer';
/** An operand that is handed to a method as it would be written in a program: `'0.75'`, `0.75` or `3`. */
export type Literal = 'string' | 'number' | 'int';
/** What the text of an operand is turned into before the timing starts. `value` is the library's own number. */
export type Form = 'value' | 'text' | 'double' | 'bigint' | 'bytes' | Literal;

/** Where an operand stands. */
export interface Place {
  readonly type: TypeName;
  readonly size: Size;
  /** The operands before it on its line. */
  readonly earlier: readonly string[];
}

export interface Operand {
  readonly form: Form;
  draw(random: Random, place: Place): string;
}

type Magnitudes = Readonly<Record<Size, (random: Random) => string>>;

const DECIMALS: Magnitudes = {
  short: (random) => random.price(),
  token: (random) => random.decimal(random.between(1, 7), 18),
  long: (random) => withPoint(random.digits(34), random.between(1, 6)),
};

const INTEGERS: Magnitudes = {
  short: (random) => random.digits(random.between(1, 7)),
  token: (random) => random.digits(random.between(19, 25)),
  long: (random) => random.digits(34),
};

const RATIONALS: Magnitudes = {
  short: (random) => smallFraction(random).replace('-', ''),
  token: (random) => lowestTerms(BigInt(INTEGERS.token(random)), 10n ** 18n),
  long: (random) => lowestTerms(BigInt(random.digits(34)), BigInt(random.digits(34))),
};

const MAGNITUDES: Readonly<Record<TypeName, Magnitudes>> = {
  decimal: DECIMALS,
  rational: RATIONALS,
  integer: INTEGERS,
};
const PRIMES: Readonly<Record<Size, bigint>> = { short: 10_000_019n, token: 2n ** 89n - 1n, long: 2n ** 127n - 1n };
const WHOLE_LITERALS: readonly string[] = ['2', '3', '7', '10', '12', '24', '100', '365', '1000'];
const FRACTIONAL_LITERALS: readonly string[] = ['0.75', '0.5', '0.1', '0.01', '1.19', '0.0825', '2.5', '19.99', '1.05'];

export function drawn(draw: Operand['draw'], form: Form = 'value'): Operand {
  return { form, draw };
}

export function given({ draw }: Operand, form: Form): Operand {
  return { form, draw };
}

export function oneOf(texts: readonly string[], form: Form = 'value'): Operand {
  return drawn((random) => texts[random.between(0, texts.length - 1)] as string, form);
}

export const positive: Operand = drawn((random, { type, size }) => MAGNITUDES[type][size](random));
export const signed: Operand = drawn((random, place) => random.sign() + positive.draw(random, place));
export const whole: Operand = drawn((random, { size }) => random.sign() + INTEGERS[size](random));
export const natural: Operand = drawn((random, { size }) => INTEGERS[size](random));
/** Half as many digits, so that a quotient of integers is not nearly always 0. */
export const halfLength: Operand = drawn((random, { earlier }) =>
  random.digits(Math.ceil(String(earlier[0]).length / 2)),
);
/** Larger than any integer of its size. */
export const prime: Operand = drawn((_, { size }) => String(PRIMES[size]));
/** With no trailing zero, which some libraries count as a digit and others drop. */
export const trimmed: Operand = drawn((random, place) => signed.draw(random, place).replace(/0$/, '1'));
/** A decimal, one time in four with only zeros after the point. */
export const oftenWhole: Operand = drawn((random, place) => {
  const text = signed.draw(random, place);
  return random.between(0, 3) === 0 ? text.replace(/\d+$/, (places) => '0'.repeat(places.length)) : text;
});
/** One time in four, the first operand again. */
export const oftenSame: Operand = drawn((random, place) =>
  random.between(0, 3) === 0 ? String(place.earlier[0]) : signed.draw(random, place),
);

export function literal(form: Literal, type: TypeName): Operand {
  return oneOf(form === 'int' || type === 'integer' ? WHOLE_LITERALS : FRACTIONAL_LITERALS, form);
}

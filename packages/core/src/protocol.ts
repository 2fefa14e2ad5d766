/**
 * The key of the method through which a number describes its exact value. It is a registered symbol, so numbers from
 * different packages, and from different installed versions, can convert and compare without importing each other.
 */
export const exactValue: unique symbol = /* @__PURE__ */ Symbol.for('enumbers.exactValue');

/** Whether a value is finite, an infinity, or a quiet or signaling NaN. */
export type ValueKind = 'finite' | 'infinity' | 'nan' | 'snan';

/** The base that an exponent refers to. */
export type Radix = 2 | 10;

/** A number's exact value: ± `numerator` / `denominator` × `radix` ^ `exponent`. */
export interface ExactValue {
  /** The family of the number that gave this description. */
  readonly type: 'integer' | 'rational' | 'decimal' | 'binary';
  /** Unless it is `finite`, the denominator is 1 and the exponent 0. */
  readonly kind: ValueKind;
  /** True for negative numbers, negative zero and negative NaNs. */
  readonly negative: boolean;
  /** Never negative. The payload of a NaN, and 0 for an infinity. */
  readonly numerator: bigint;
  /** Always positive. It may share factors with the numerator. */
  readonly denominator: bigint;
  /** The base of the exponent. */
  readonly radix: Radix;
  /** The power of the radix. */
  readonly exponent: bigint;
}

/** Anything that describes its exact value. Implement it to make a type of your own a valid operand. */
export interface ExactSource {
  /** Describes the exact value. */
  [exactValue](): ExactValue;
}

/** A number from another installed version, whose {@link exactValue} key TypeScript takes for a different symbol. */
export interface ForeignNumber {
  /** The bits of the nearest double. */
  toDoubleBits(): bigint;
  /** A hash of the representation. */
  hashCode(): number;
}

/** A number of decimal.js (and so of Prisma), big.js, bignumber.js or fraction.js, or bson's Decimal128. */
export type LibraryNumber =
  | { readonly s: number | null; readonly e: number | null; toExponential(): string }
  | { readonly s: number | bigint; readonly n: number | bigint; readonly d: number | bigint; toFraction(): string }
  | { readonly _bsontype: 'Decimal128'; readonly bytes: Uint8Array };

/** What `from` and every operand accept. */
export type Numeric = string | number | bigint | ExactSource | ForeignNumber | LibraryNumber;

/** @internal */
export function isExactSource(value: unknown): value is ExactSource {
  return typeof (value as Partial<ExactSource> | undefined)?.[exactValue] === 'function';
}

/**
 * The description of a decimal or binary floating-point value.
 * @internal
 */
export function scaledValue(
  radix: Radix,
  negative: boolean,
  numerator: bigint,
  exponent: bigint,
  kind: ValueKind = 'finite',
): ExactValue {
  return { type: radix === 2 ? 'binary' : 'decimal', kind, negative, numerator, denominator: 1n, radix, exponent };
}

/** @internal */
export function integerValue(value: bigint): ExactValue {
  const negative = value < 0n;
  const numerator = negative ? -value : value;
  return { type: 'integer', kind: 'finite', negative, numerator, denominator: 1n, radix: 10, exponent: 0n };
}

/** @internal */
export function isNaNValue({ kind }: ExactValue): boolean {
  return kind === 'nan' || kind === 'snan';
}

// Operands that are just within the limit on size, and the short ones that could push a result past it.
import { EContext, EDecimal, EFloat, EInteger, ERational, MAX_BITS } from 'enumbers';

const LONG: bigint = (1n << BigInt(MAX_BITS - 2)) + 1n;

const LONG_VALUES: Readonly<Record<string, readonly unknown[]>> = {
  EDecimal: [EDecimal.from(LONG)],
  EFloat: [EFloat.from(LONG)],
  EInteger: [EInteger.from(LONG)],
  ERational: [ERational.create(LONG, 1), ERational.create(1, LONG)],
  Numeric: [LONG],
  bigint: [LONG],
};

const PARTNERS: Readonly<Record<string, readonly unknown[]>> = {
  Numeric: [2001, '0.001', '1e900', 10n ** 40n + 1n],
  bigint: [2001n],
  number: [20],
  EContext: [undefined, EContext.forPrecision(999_999_999)],
};

/** The long values of a type, if it has any. */
export function longValuesOf(type: string): readonly unknown[] {
  return LONG_VALUES[type] ?? [];
}

/** What to pass beside a long value, where one ordinary value is not enough. */
export function partnersOf(type: string): readonly unknown[] | undefined {
  return PARTNERS[type];
}

export function isLong(value: unknown): boolean {
  return Object.values(LONG_VALUES).some((values) => values.includes(value));
}

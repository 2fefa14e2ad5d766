// Reads the numbers of other libraries, which are known by their shape: bundlers rename their classes.
import type { ExactValue } from './protocol.js';
import { scanDecimal } from './scan.js';

interface Fields {
  readonly [field: string]: unknown;
}

// These libraries drop trailing zeros. As for a JS number, a whole value up to this many digits gets them back.
const MOST_PLAIN_DIGITS = 21;

function fromText(text: unknown): ExactValue | undefined {
  const value = scanDecimal(String(text));
  return typeof value === 'number' ? undefined : value;
}

/** `toExponential` gives every digit whatever the library's settings, but leaves the sign off a zero. */
function fromDecimal(text: unknown, sign: unknown): ExactValue | undefined {
  const value = fromText(text);
  if (value?.kind !== 'finite') return value;
  const { numerator, exponent } = value;
  const zeros = exponent > 0n && Number(exponent) + `${numerator}`.length <= MOST_PLAIN_DIGITS ? exponent : 0n;
  return { ...value, negative: sign === -1, numerator: numerator * 10n ** zeros, exponent: exponent - zeros };
}

function fromFraction({ s, n, d }: Fields): ExactValue | undefined {
  if (![s, n, d].every((term) => typeof term === 'bigint' || Number.isSafeInteger(term))) return undefined;
  const [numerator, denominator] = [BigInt(n as bigint), BigInt(d as bigint)];
  if (numerator < 0n || denominator <= 0n) return undefined;
  const negative = (s as bigint) < 0 && numerator > 0n;
  return { type: 'rational', kind: 'finite', negative, numerator, denominator, radix: 10, exponent: 0n };
}

/** The value of a number of decimal.js, big.js, bignumber.js or fraction.js, or of bson's Decimal128. */
export function foreignValue(value: unknown): ExactValue | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const x = value as Fields;
  const words = x.d === undefined ? x.c : x.d;
  if (typeof x.toExponential === 'function' && (words === null || Array.isArray(words)))
    return fromDecimal(x.toExponential(), x.s);
  if (typeof x.toFraction === 'function') return fromFraction(x);
  return x._bsontype === 'Decimal128' ? fromText(x) : undefined;
}

// One number in all its forms.
import { encodeCBORNumber } from '@enumbers/cbor-bridge';
import { EContext } from '@enumbers/context';
import { LimitError, NumberSyntaxError } from '@enumbers/core';
import { EDecimal } from '@enumbers/edecimal';
import { encodeBID } from '@enumbers/edecimal/encoding';
import { EFloat } from '@enumbers/efloat';
import { FormulaError } from '@enumbers/formula';
import { EInteger } from '@enumbers/integer';
import { ERational } from '@enumbers/rational';

// Multiplying out a larger exponent would fill the screen.
const LARGEST_EXPONENT = 2000n;

function hex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}

/** In hexadecimal, and then as sign, exponent and fraction. */
function fields(bits: number | bigint, width: number, exponentBits: number): string {
  const binary = bits.toString(2).padStart(width, '0');
  const parts = [binary.slice(0, 1), binary.slice(1, 1 + exponentBits), binary.slice(1 + exponentBits)];
  return `0x${bits.toString(16).padStart(width / 4, '0')}  ${parts.join(' ')}`;
}

function read(text: string): EDecimal | ERational {
  try {
    return EDecimal.tryFrom(text) ?? ERational.from(text);
  } catch (error) {
    if (!(error instanceof NumberSyntaxError || error instanceof LimitError)) throw error;
    throw new FormulaError(error.message, error instanceof NumberSyntaxError ? error.position : 0);
  }
}

export function inspectNumber(text: string): string {
  const x = read(text);
  const isModest = x instanceof ERational || (x.exponent <= LARGEST_EXPONENT && x.exponent >= -LARGEST_EXPONENT);
  const double = EFloat.fromDoubleBits(x.toDoubleBits());
  const decimal128 = EDecimal.from(x, EContext.Decimal128);
  const rounded = (to: EFloat | EDecimal): string => (x.isNaN() || x.eq(to) ? '' : ' (rounded)');
  const fraction = (value: EDecimal | ERational | EFloat): string => String(ERational.from(value).toLowestTerms());
  const isWhole = x instanceof EDecimal && x.isFinite() && x.exponent === 0n && !x.equals(EDecimal.NegativeZero);
  const rows: [string, string | false][] = [
    ['value', String(x)],
    ['fraction', isModest && fraction(x)],
    ['nearest double', double.toShortestString(EContext.Binary64) + rounded(double)],
    ['  exactly', String(double)],
    ['  as a fraction', fraction(double)],
    ['  in hexadecimal', double.toHexString()],
    ['binary64', fields(x.toDoubleBits(), 64, 11)],
    ['binary32', fields(x.toSingleBits(), 32, 8)],
    ['binary16', fields(x.toHalfBits(), 16, 5)],
    ['decimal128 (BID)', `0x${hex(encodeBID(decimal128, 128).reverse())}${rounded(decimal128)}`],
    ['CBOR', hex(encodeCBORNumber(isWhole ? EInteger.from(x) : x))],
    ['CBOR of the double', hex(encodeCBORNumber(x.toDouble()))],
  ];
  return rows.flatMap(([label, value]) => (value === false ? [] : [`${label.padEnd(20)}${value}`])).join('\n');
}

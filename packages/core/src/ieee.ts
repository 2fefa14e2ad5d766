// Between exact values and the IEEE 754 binary interchange formats.
import { checkNumber } from './arguments.js';
import { outOfRange, wrongType } from './describe.js';
import { magnitudeLog2, plainFraction } from './fraction.js';
import { bitLength, floatBytes, lowBit } from './length.js';
import { pow2 } from './powers.js';
import { type ExactValue, scaledValue } from './protocol.js';

/** @internal */
export type FloatWidth = 16 | 32 | 64;

/** The stored bits of the significand, without the hidden one; the exponent of a subnormal's last bit; and infinity. */
type Layout = readonly [fractionBits: number, leastExponent: number, infinity: bigint];

function layoutOf(width: FloatWidth): Layout {
  return width === 64 ? [52, -1074, 0x7ffn << 52n] : width === 32 ? [23, -149, 0xffn << 23n] : [10, -24, 0x1fn << 10n];
}

function finiteBits(value: ExactValue, [fractionBits, leastExponent, infinity]: Layout): bigint {
  const log = magnitudeLog2(value);
  if (log < leastExponent - 2) return 0n;
  if (log > 1025) return infinity;
  const [numerator, denominator] = plainFraction(value);
  // The quotient has at least two bits more than are kept.
  const scale = Math.floor(log) - fractionBits - 3;
  const dividend = scale < 0 ? numerator << BigInt(-scale) : numerator;
  const divisor = scale < 0 ? denominator : denominator << BigInt(scale);
  const quotient = dividend / divisor;
  const exponent = Math.max(leastExponent, scale + bitLength(quotient) - fractionBits - 1);
  const withHalf = quotient >> BigInt(exponent - scale - 1);
  const isTie = lowBit(quotient) === exponent - scale - 1 && quotient * divisor === dividend;
  const significand = isTie && (withHalf & 2n) === 0n ? withHalf >> 1n : (withHalf + 1n) >> 1n;
  // The hidden bit, and any carry out of the significand, add themselves to the exponent field.
  const bits = (BigInt(exponent - leastExponent) << BigInt(fractionBits)) + significand;
  return bits < infinity ? bits : infinity;
}

/**
 * The unsigned bits of the nearest float, ties to even. A NaN keeps the low bits of its payload.
 * @internal
 */
export function toFloatBits(value: ExactValue, width: FloatWidth): bigint {
  const layout = layoutOf(width);
  const [fractionBits, , infinity] = layout;
  const sign = value.negative ? pow2(width - 1) : 0n;
  if (value.kind === 'finite') return sign | finiteBits(value, layout);
  const quiet = pow2(fractionBits - 1);
  const payload = value.numerator & (quiet - 1n);
  if (value.kind === 'infinity') return sign | infinity;
  // A signaling NaN needs some bit set, or it would be an infinity.
  return sign | infinity | (value.kind === 'nan' ? quiet | payload : payload || quiet >> 1n);
}

/**
 * The exact value of a float's bits, signed or unsigned. Its exponent is as near zero as its bits allow.
 * @internal
 */
export function fromFloatBits(bits: number | bigint, width: FloatWidth): ExactValue {
  if (typeof bits !== 'bigint' && typeof bits !== 'number') throw wrongType('The bits', 'a bigint or a number', bits);
  if ((typeof bits === 'number' && !Number.isSafeInteger(bits)) || bits >= pow2(width) || bits < -pow2(width - 1)) {
    throw outOfRange('The bits', `an exact ${width}-bit integer`, bits);
  }
  const [fractionBits, leastExponent, infinity] = layoutOf(width);
  const negative = BigInt.asIntN(width, BigInt(bits)) < 0n;
  const unsigned = BigInt.asUintN(width - 1, BigInt(bits));
  const fraction = BigInt.asUintN(fractionBits, unsigned);
  if (unsigned >= infinity) {
    const payload = BigInt.asUintN(fractionBits - 1, fraction);
    return scaledValue(2, negative, payload, 0n, fraction === 0n ? 'infinity' : payload < fraction ? 'nan' : 'snan');
  }
  if (unsigned === 0n) return scaledValue(2, negative, 0n, 0n);
  const field = Number(unsigned >> BigInt(fractionBits));
  const significand = field === 0 ? fraction : fraction | pow2(fractionBits);
  const exponent = leastExponent + Math.max(field - 1, 0);
  const zeros = Math.max(0, Math.min(lowBit(significand), -exponent));
  return scaledValue(2, negative, significand >> BigInt(zeros), BigInt(exponent + zeros));
}

/**
 * The exact binary value of a JS number, after rounding it to a single if the width is 32.
 * @internal
 */
export function fromFloat(value: number, width: 32 | 64): ExactValue {
  checkNumber(value, 'The value');
  // Engines differ in the sign and payload that they give a NaN.
  if (Number.isNaN(value)) return scaledValue(2, false, 0n, 0n, 'nan');
  floatBytes.setFloat64(0, width === 32 ? Math.fround(value) : value);
  return fromFloatBits(floatBytes.getBigUint64(0), 64);
}

/**
 * The nearest double or single, ties to even.
 * @internal
 */
export function toFloat(value: ExactValue, width: 32 | 64): number {
  floatBytes.setBigUint64(0, toFloatBits(value, width));
  return width === 64 ? floatBytes.getFloat64(0) : floatBytes.getFloat32(4);
}

// What the two encodings of IEEE 754's decimal formats share: the sign, the special values and the exponent's bias.
import { EContext } from '@enumbers/context';
import type { Numeric } from '@enumbers/core';
import { checkBytes, checkNumber, outOfRange, pow10, scaledValue } from '@enumbers/core/internal';
import type { EDecimal } from '../edecimal.js';
import { decimalOf, doesNotFit, fit, type Target } from './fit.js';

/** The size in bits of an IEEE 754 decimal format: 7, 16 or 34 digits. */
export type DecimalWidth = 32 | 64 | 128;

/** The fields of a format, from the top: a sign bit, five bits of combination, `exponentBits` and `trailingBits`. */
export interface Layout {
  readonly precision: number;
  readonly bias: bigint;
  /** The biased exponent has two more bits than this, which the combination holds. */
  readonly exponentBits: bigint;
  /** Ten for each three digits after the first. */
  readonly trailingBits: bigint;
}

/** How one encoding holds a finite magnitude. A NaN's payload is held as a coefficient is, in the trailing bits. */
export interface Packing {
  readonly littleEndian: boolean;
  pack(coefficient: bigint, biasedExponent: bigint, layout: Layout): bigint;
  unpack(bits: bigint, layout: Layout): [coefficient: bigint, biasedExponent: bigint];
}

// The six bits after the sign.
const INFINITY = 0b111100n;
const QUIET_NAN = 0b111110n;
const SIGNALING_NAN = 0b111111n;

export function lowBits(bits: bigint, count: bigint): bigint {
  return BigInt.asUintN(Number(count), bits);
}

function isWidth(bits: number): bits is DecimalWidth {
  return bits === 32 || bits === 64 || bits === 128;
}

function targetOf(width: DecimalWidth): Target {
  const preset = `Decimal${width}` as const;
  return { name: `decimal${width}`, preset, context: EContext[preset] };
}

function layoutOf(width: DecimalWidth): Layout {
  const { precision, eMin } = targetOf(width).context;
  const trailingBits = BigInt(((precision - 1) / 3) * 10);
  return {
    precision,
    bias: BigInt(precision - 1) - eMin,
    exponentBits: BigInt(width - 6) - trailingBits,
    trailingBits,
  };
}

function bitsOf(value: Numeric, width: DecimalWidth, packing: Packing): bigint {
  const layout = layoutOf(width);
  const { kind, negative, numerator, exponent } = fit(value, targetOf(width));
  const sign = BigInt(negative) << BigInt(width - 1);
  if (kind === 'finite') return sign | packing.pack(numerator, exponent + layout.bias, layout);
  if (numerator >= pow10(layout.precision - 1)) {
    throw doesNotFit(value, targetOf(width), `its payload has more than ${layout.precision - 1} digits`);
  }
  const special = kind === 'infinity' ? INFINITY : kind === 'nan' ? QUIET_NAN : SIGNALING_NAN;
  return sign | (special << BigInt(width - 7)) | packing.pack(numerator, 0n, layout);
}

export function encode(value: Numeric, width: DecimalWidth, packing: Packing): Uint8Array<ArrayBuffer> {
  if (!isWidth(checkNumber(width, 'The width'))) throw outOfRange('The width', '32, 64 or 128', width);
  const bits = bitsOf(value, width, packing);
  const view = new DataView(new ArrayBuffer(width / 8));
  for (let at = 0; at < width; at += 32) view.setUint32(at / 8, Number(BigInt.asUintN(32, bits >> BigInt(at))), true);
  const bytes = new Uint8Array(view.buffer);
  return packing.littleEndian ? bytes : bytes.reverse();
}

export function decode(bytes: Uint8Array, packing: Packing): EDecimal {
  const width = checkBytes(bytes, 'The bytes').length * 8;
  if (!isWidth(width)) throw outOfRange('The number of bytes', '4, 8 or 16', bytes.length);
  const layout = layoutOf(width);
  const append = (high: bigint, byte: number): bigint => (high << 8n) | BigInt(byte);
  const bits = packing.littleEndian ? bytes.reduceRight(append, 0n) : bytes.reduce(append, 0n);
  const negative = BigInt.asIntN(width, bits) < 0n;
  const special = lowBits(bits >> BigInt(width - 7), 6n);
  // The standard reads a coefficient or payload with more digits than its format as zero.
  if (special < INFINITY) {
    const [coefficient, biasedExponent] = packing.unpack(BigInt.asUintN(width - 1, bits), layout);
    const canonical = coefficient < pow10(layout.precision) ? coefficient : 0n;
    return decimalOf(scaledValue(10, negative, canonical, biasedExponent - layout.bias));
  }
  if (special < QUIET_NAN) return decimalOf(scaledValue(10, negative, 0n, 0n, 'infinity'));
  const [payload] = packing.unpack(lowBits(bits, layout.trailingBits), layout);
  const kind = special === SIGNALING_NAN ? 'snan' : 'nan';
  return decimalOf(scaledValue(10, negative, payload < pow10(layout.precision - 1) ? payload : 0n, 0n, kind));
}

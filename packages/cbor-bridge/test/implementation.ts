import { decodeCBORNumber, encodeCBORNumber, NumberSyntaxError } from '@enumbers/cbor-bridge';
import { exactValue } from '@enumbers/core';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { EInteger } from '@enumbers/integer';
import { ERational } from '@enumbers/rational';

export const toHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
export const fromHex = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));

function readBinary(text) {
  const [, sign, mantissa, exponent] = /^(-?)(\d+)P(.*)$/.exec(text) ?? [];
  if (mantissa === undefined) return EFloat.fromString(text);
  return sign ? EFloat.create(mantissa, exponent).negate() : EFloat.create(mantissa, exponent);
}

export const readers = {
  integer: (text) => EInteger.fromString(text),
  double: (text) => new DataView(fromHex(text).buffer).getFloat64(0),
  decimal: (text) => EDecimal.fromString(text),
  binary: readBinary,
  rational: (text) => ERational.fromString(text),
};

function spell(value) {
  if (typeof value === 'number') return `double ${toHex(new Uint8Array(Float64Array.of(value).buffer).reverse())}`;
  const { type, kind, negative, numerator, exponent } = value[exactValue]();
  const letter = { decimal: 'E', binary: 'P' }[type];
  return `${type} ${letter && kind === 'finite' ? `${negative ? '-' : ''}${numerator}${letter}${exponent}` : value}`;
}

export function implementation({ op, args }) {
  if (op === 'encode') return { result: toHex(encodeCBORNumber(readers[args[0]](args[1]))) };
  try {
    return { result: spell(decodeCBORNumber(fromHex(args[0]))) };
  } catch (error) {
    if (error instanceof NumberSyntaxError) return { result: 'error' };
    throw error;
  }
}

import { EInteger } from '@enumbers/integer';
import { binomial, extendedGcd, isProbablePrime, jacobi, nextPrime } from '@enumbers/integer/bigint';

const functions = { binomial, extendedGcd, isProbablePrime, jacobi, nextPrime };
const bytesOf = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

function run(op, [first, ...rest]) {
  if (op in functions) return functions[op](...[first, ...rest].map(BigInt));
  if (op === 'fromBytes' || op === 'fromUnsignedBytes') return EInteger[op](bytesOf(first));
  if (op === 'fromRadixString') return EInteger.fromRadixString(first, Number(rest[0]));
  if (op === 'toRadixString') return EInteger.fromString(first).toRadixString(Number(rest[0]));
  return EInteger.fromString(first)[op](...rest);
}

function spell(result) {
  if (result instanceof Uint8Array) return Array.from(result, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return Array.isArray(result) ? result.join(' ') : String(result);
}

export function implementation({ op, args }) {
  try {
    return { result: spell(run(op, args)) };
  } catch (error) {
    if (error instanceof RangeError) return { result: 'error' };
    throw error;
  }
}

/**
 * The integer algorithms as plain functions on native bigint. Each throws a TypeError for an argument of another type.
 * @packageDocumentation
 */
export { LimitError, NumberSyntaxError } from '@enumbers/core';
export { binomial } from './binomial.js';
export { bitCount, bitLength, digitCount, lowBit, signedBitLength } from './bits.js';
export { fromBytes, fromUnsignedBytes, toBytes, toUnsignedBytes } from './bytes.js';
export { factorial } from './factorial.js';
export { gcd, lcm } from './gcd.js';
export { jacobi } from './jacobi.js';
export { extendedGcd, mod, modInverse, modPow } from './modular.js';
export { pow, root, rootRem } from './power.js';
export { isProbablePrime, nextPrime } from './prime.js';
export { fromRadixString, toRadixString } from './radix.js';
export { randomBelow } from './random.js';
export { sqrt, sqrtRem } from './sqrt.js';

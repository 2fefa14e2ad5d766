// The types that never round.
import { EInteger } from '@enumbers/integer';
import { ERational } from '@enumbers/rational';
import { type Arithmetic, methodOperators } from './arithmetic.js';

function integerSqrt(x: EInteger): EInteger {
  // The method gives 0 here.
  if (x.isNegative()) throw new RangeError('A negative number has no square root.');
  return x.sqrt();
}

export const integerArithmetic: Arithmetic<EInteger> = {
  read: (text) => EInteger.from(text),
  constants: {},
  operations: {
    ...methodOperators<EInteger>(),
    sqrt: integerSqrt,
    root: (x, degree) => x.root(degree),
    gcd: (a, b) => a.gcd(b),
    lcm: (a, b) => a.lcm(b),
    mod: (a, b) => a.mod(b),
    modpow: (base, exponent, modulus) => base.modPow(exponent, modulus),
    modinverse: (x, modulus) => x.modInverse(modulus),
    factorial: (x) => x.factorial(),
    min: (...values) => values.reduce((a, b) => EInteger.min(a, b)),
    max: (...values) => values.reduce((a, b) => EInteger.max(a, b)),
  },
  show: String,
};

export const rationalArithmetic: Arithmetic<ERational> = {
  read: (text) => ERational.from(text).toLowestTerms(),
  constants: {},
  operations: {
    ...methodOperators<ERational>(),
    sqrt: (x) => x.sqrt(),
    root: (x, degree) => x.root(degree),
    gcd: (a, b) => a.gcd(b),
    lcm: (a, b) => a.lcm(b),
    mod: (a, b) => a.mod(b),
    floor: (x) => x.floor(),
    ceil: (x) => x.ceil(),
    round: (x) => x.round(),
    'round/2': (x, places) => x.round(places),
    min: (...values) => values.reduce((a, b) => ERational.min(a, b)),
    max: (...values) => values.reduce((a, b) => ERational.max(a, b)),
  },
  show: (x) => (x.isInteger() ? String(x.toBigInt()) : String(x)),
};

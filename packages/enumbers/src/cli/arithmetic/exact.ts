// The types that never round.
import { describe } from '@enumbers/core/internal';
import { folding, wholeFunctions } from '@enumbers/formula/internal';
import { EInteger } from '@enumbers/integer';
import { ERational } from '@enumbers/rational';
import { compare, methodOperators, type NumberType, signMethods, toBigInt } from './arithmetic.js';

function integerSqrt(x: EInteger): EInteger {
  // The method gives 0 here.
  if (x.isNegative()) throw new RangeError('A negative number has no square root.');
  return x.sqrt();
}

/** Dropping the fraction would make 15% nothing. */
function integerPercent(x: EInteger): EInteger {
  if (x.remainder(100).isZero()) return x.divide(100);
  throw new RangeError(`${describe(x)}% is not a whole number. Use --type decimal or rational.`);
}

export const integerArithmetic: NumberType<EInteger> = {
  read: (text) => EInteger.from(text),
  compare,
  constants: {},
  unary: { ...signMethods<EInteger>(), 'x%': integerPercent, sqrt: integerSqrt, factorial: (x) => x.factorial() },
  binary: {
    ...methodOperators<EInteger>(),
    root: (x, degree) => x.root(degree),
    mod: (a, b) => a.mod(b),
    modinverse: (x, modulus) => x.modInverse(modulus),
  },
  lists: {
    ...wholeFunctions({ toBigInt, from: (value) => EInteger.from(value) }),
    modpow: {
      least: 3,
      most: 3,
      call: ([base, ...rest]) => (base as EInteger).modPow(...(rest as [EInteger, EInteger])),
    },
    min: folding((a, b) => EInteger.min(a, b)),
    max: folding((a, b) => EInteger.max(a, b)),
  },
  show: String,
};

export const rationalArithmetic: NumberType<ERational> = {
  read: (text) => ERational.from(text).toLowestTerms(),
  compare,
  constants: {},
  unary: {
    ...signMethods<ERational>(),
    sqrt: (x) => x.sqrt(),
    factorial: (x) => ERational.from(EInteger.from(toBigInt(x)).factorial()),
    floor: (x) => x.floor(),
    ceil: (x) => x.ceil(),
    round: (x) => x.round(),
  },
  binary: {
    ...methodOperators<ERational>(),
    root: (x, degree) => x.root(degree),
    mod: (a, b) => a.mod(b),
    round: (x, places) => x.round(places),
  },
  lists: {
    ...wholeFunctions({ toBigInt, from: (value) => ERational.from(value) }),
    gcd: folding((a, b) => a.gcd(b)),
    lcm: folding((a, b) => a.lcm(b)),
    min: folding((a, b) => ERational.min(a, b)),
    max: folding((a, b) => ERational.max(a, b)),
  },
  show: (x) => (x.isInteger() ? String(x.toBigInt()) : String(x)),
};

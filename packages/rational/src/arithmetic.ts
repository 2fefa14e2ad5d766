// The four operations and their kin. Common factors cancel before terms are multiplied (Knuth, 4.5.1), which keeps every
// gcd short and gives lowest terms from operands in lowest terms.
import { addInts, compact, type Int } from '@enumbers/core/internal';
import {
  isFiniteParts,
  isNaNParts,
  isNegativeParts,
  negated,
  type Parts,
  parts,
  propagateNaN,
  special,
  withSign,
} from './parts.js';
import { divideOut, gcdOfTerms, times } from './terms.js';

/** A JS number that acts as the value does next to an infinity. */
function standIn({ num }: Parts): number {
  return typeof num === 'number' ? num : num < 0n ? -1 : 1;
}

function areFinite(a: Parts, b: Parts): boolean {
  return isFiniteParts(a) && isFiniteParts(b);
}

export function lowestTerms(x: Parts): Parts {
  if (!isFiniteParts(x)) return x;
  const factor = gcdOfTerms(x.num, x.den);
  return parts(divideOut(x.num, factor), divideOut(x.den, factor));
}

export function add(a: Parts, b: Parts): Parts {
  if (!areFinite(a, b)) return propagateNaN(a, b) ?? special(standIn(a) + standIn(b));
  const shared = gcdOfTerms(a.den, b.den);
  const aOnly = divideOut(a.den, shared);
  const bOnly = divideOut(b.den, shared);
  const sum = addInts(times(a.num, bOnly), times(b.num, aOnly));
  const factor = gcdOfTerms(sum, shared);
  return parts(divideOut(sum, factor), factor === 1 ? times(a.den, bOnly) : times(aOnly, divideOut(b.den, factor)));
}

export function subtract(a: Parts, b: Parts): Parts {
  return add(a, isNaNParts(b) ? b : negated(b));
}

export function multiply(a: Parts, b: Parts): Parts {
  if (!areFinite(a, b)) return propagateNaN(a, b) ?? special(standIn(a) * standIn(b));
  const first = gcdOfTerms(a.num, b.den);
  const second = gcdOfTerms(b.num, a.den);
  return parts(
    times(divideOut(a.num, first), divideOut(b.num, second)),
    times(divideOut(a.den, second), divideOut(b.den, first)),
  );
}

/** The reciprocal. A NaN is handed on as it is. */
export function inverse(x: Parts): Parts {
  if (isNaNParts(x)) return x;
  if (x.num === 0 || !isFiniteParts(x)) return parts(1 / (x.num as number));
  return x.num < 0 ? parts(-x.den, -x.num) : parts(x.den, x.num);
}

/** Applies an integer operation to the numerators over a common denominator. */
function overCommonDenominator(a: Parts, b: Parts, operation: (x: bigint, y: bigint) => bigint): Parts {
  const shared = gcdOfTerms(a.den, b.den);
  const bOnly = divideOut(b.den, shared);
  const num = operation(BigInt(times(a.num, bOnly)), BigInt(times(b.num, divideOut(a.den, shared))));
  return lowestTerms(parts(compact(num), times(a.den, bOnly)));
}

/** It has the sign of the dividend. */
export function remainder(a: Parts, b: Parts): Parts {
  if (areFinite(a, b) && b.num !== 0)
    return withSign(
      overCommonDenominator(a, b, (x, y) => x % y),
      isNegativeParts(a),
    );
  return propagateNaN(a, b) ?? (isFiniteParts(a) && b.num !== 0 ? a : special(NaN));
}

/** It has the sign of the divisor, unless it is zero. */
export function modulo(a: Parts, b: Parts): Parts {
  const rest = remainder(a, b);
  if (rest.num === 0) return parts(0);
  return isNaNParts(rest) || rest.num < 0 === b.num < 0 ? rest : add(rest, b);
}

/** The greatest value of which both are whole multiples, or the least that is a whole multiple of both. */
export function common(a: Parts, b: Parts, isMultiple: boolean): Parts {
  if (!areFinite(a, b)) return propagateNaN(a, b) ?? special(NaN);
  const [x, y] = [a, b].map((value) => lowestTerms(withSign(value, false))) as [Parts, Parts];
  if (x.num === 0 || y.num === 0) return isMultiple ? parts(0) : add(x, y);
  const lcm = (m: Int, n: Int): Int => times(m, divideOut(n, gcdOfTerms(m, n)));
  return isMultiple
    ? parts(lcm(x.num, y.num), gcdOfTerms(x.den, y.den))
    : parts(gcdOfTerms(x.num, y.num), lcm(x.den, y.den));
}

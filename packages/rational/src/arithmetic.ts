// The four operations and their kin. Common factors cancel before terms are multiplied (Knuth, 4.5.1), which keeps every
// gcd short and gives lowest terms from operands in lowest terms.
import { addInts, type Int, toBig } from '@enumbers/core/internal';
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
import { gcdOfTerms, magnitudeOf, quotientOf, remainderOf, times } from './terms.js';

/** A JS number that acts as the value does next to an infinity. */
function standIn({ num }: Parts): number {
  return typeof num === 'number' ? num : num < 0n ? -1 : 1;
}

function areFinite(a: Parts, b: Parts): boolean {
  return isFiniteParts(a) && isFiniteParts(b);
}

export function lowestTerms(x: Parts): Parts {
  const factor = isFiniteParts(x) ? gcdOfTerms(x.num, x.den) : 1;
  return factor === 1 ? x : parts(quotientOf(x.num, factor), quotientOf(x.den, factor));
}

export function add(a: Parts, b: Parts): Parts {
  if (!areFinite(a, b)) return propagateNaN(a, b) ?? special(standIn(a) + standIn(b));
  const shared = gcdOfTerms(a.den, b.den);
  const aOnly = quotientOf(a.den, shared);
  const bOnly = quotientOf(b.den, shared);
  const sum = addInts(times(a.num, bOnly), times(b.num, aOnly));
  const factor = gcdOfTerms(sum, shared);
  return parts(quotientOf(sum, factor), factor === 1 ? times(a.den, bOnly) : times(aOnly, quotientOf(b.den, factor)));
}

export function subtract(a: Parts, b: Parts): Parts {
  return add(a, isNaNParts(b) ? b : negated(b));
}

export function multiply(a: Parts, b: Parts): Parts {
  if (!areFinite(a, b)) return propagateNaN(a, b) ?? special(standIn(a) * standIn(b));
  const first = gcdOfTerms(a.num, b.den);
  const second = gcdOfTerms(b.num, a.den);
  return parts(
    times(quotientOf(a.num, first), quotientOf(b.num, second)),
    times(quotientOf(a.den, second), quotientOf(b.den, first)),
  );
}

/** The reciprocal. A NaN is handed on as it is. */
export function inverse(x: Parts): Parts {
  if (isNaNParts(x)) return x;
  if (x.num === 0 || !isFiniteParts(x)) return parts(1 / (x.num as number));
  return isNegativeParts(x) ? parts(-x.den, -x.num) : parts(x.den, x.num);
}

/** It has the sign of the dividend. */
export function remainder(a: Parts, b: Parts): Parts {
  if (!areFinite(a, b) || b.num === 0)
    return propagateNaN(a, b) ?? (isFiniteParts(a) && b.num !== 0 ? a : special(NaN));
  const shared = gcdOfTerms(a.den, b.den);
  const bOnly = quotientOf(b.den, shared);
  const rest = remainderOf(times(a.num, bOnly), times(magnitudeOf(b.num), quotientOf(a.den, shared)));
  return withSign(lowestTerms(parts(rest, times(a.den, bOnly))), isNegativeParts(a));
}

export function isMultiple(a: Parts, b: Parts): boolean {
  if (!areFinite(a, b) || b.num === 0) return remainder(a, b).num === 0;
  return (toBig(a.num) * toBig(b.den)) % (toBig(b.num) * toBig(a.den)) === 0n;
}

/** It has the sign of the divisor, unless it is zero. */
export function modulo(a: Parts, b: Parts): Parts {
  const rest = remainder(a, b);
  if (rest.num === 0) return parts(0);
  return isNaNParts(rest) || isNegativeParts(rest) === isNegativeParts(b) ? rest : add(rest, b);
}

/** The greatest value of which both are whole multiples, or the least that is a whole multiple of both. */
export function common(a: Parts, b: Parts, wantsMultiple: boolean): Parts {
  if (!areFinite(a, b)) return propagateNaN(a, b) ?? special(NaN);
  const x = lowestTerms(withSign(a, false));
  const y = lowestTerms(withSign(b, false));
  if (x.num === 0 || y.num === 0) return wantsMultiple ? parts(0) : add(x, y);
  const lcm = (m: Int, n: Int): Int => times(m, quotientOf(n, gcdOfTerms(m, n)));
  return wantsMultiple
    ? parts(lcm(x.num, y.num), gcdOfTerms(x.den, y.den))
    : parts(gcdOfTerms(x.num, y.num), lcm(x.den, y.den));
}

import { compareExact, compareInts, isSafe, pow2, toBig } from '@enumbers/core/internal';
import { exactValueOf, isFiniteParts, isNaNParts, isNegativeParts, kindOf, type Parts, withSign } from './parts.js';

// From here, products cost more than first comparing lengths, as `compareExact` does.
const LONG_TERM: bigint = /* @__PURE__ */ pow2(2048);

/** -1, 0 or 1, or NaN if either is a NaN. */
export function compareValues(a: Parts, b: Parts): number {
  if (
    typeof a.num === 'number' &&
    typeof a.den === 'number' &&
    typeof b.num === 'number' &&
    typeof b.den === 'number'
  ) {
    // Rounding keeps order, so only products that come out equal need to be exact.
    const left = a.num * b.den;
    const right = b.num * a.den;
    if (left < right) return -1;
    if (left > right) return 1;
    if (left === right && isSafe(left)) return 0;
  }
  if (isFiniteParts(a) && isFiniteParts(b)) {
    const below = toBig(a.den);
    const otherBelow = toBig(b.den);
    if (below < LONG_TERM && otherBelow < LONG_TERM) {
      const left = toBig(a.num) * otherBelow;
      const right = toBig(b.num) * below;
      return left < right ? -1 : +(left !== right);
    }
  }
  return compareExact(exactValueOf(a), exactValueOf(b));
}

function rank(x: Parts): number {
  return ['snan', 'nan'].indexOf(kindOf(x));
}

/** The total order without signs. A NaN's `den` rises with its payload, so that field breaks every tie. */
export function compareTotalMagnitude(first: Parts, second: Parts): -1 | 0 | 1 {
  const a = withSign(first, false);
  const b = withSign(second, false);
  return (compareInts(rank(a), rank(b)) || compareValues(a, b) || compareInts(a.den, b.den)) as 0;
}

export function compareTotal(a: Parts, b: Parts): -1 | 0 | 1 {
  const negative = isNegativeParts(a);
  if (negative !== isNegativeParts(b)) return negative ? -1 : 1;
  return negative ? compareTotalMagnitude(b, a) : compareTotalMagnitude(a, b);
}

/** The lesser (-1) or greater (1) of two values. As in `compareTo`, a NaN is greater than every number. */
export function extremeOf(a: Parts, b: Parts, side: -1 | 1, byMagnitude: boolean): Parts {
  const order =
    +isNaNParts(b) - +isNaNParts(a) ||
    (byMagnitude ? compareValues(withSign(b, false), withSign(a, false)) : compareValues(b, a)) ||
    compareTotal(b, a);
  return order === side ? b : a;
}

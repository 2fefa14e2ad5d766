// A rounded sum that has all the digits of the precision at the higher of its terms' exponents, as a running total has.
// Cutting the other term to that exponent takes one division, and spares padding, measuring and cutting the sum; doubles
// would be no quicker. Each function gives the parts and flags that the general rules would, or undefined.
import { INEXACT, ROUNDED, type Rules, raise, roundsAway, type Tail } from '@enumbers/context/internal';
import { highWord, type Int, lowWord, pow10, toBig } from '@enumbers/core/internal';
import {
  isFiniteParts,
  isNegativeMantissa,
  isPlainExponent,
  MODEST_PRECISION,
  type Parts,
  sumOf,
  TENS,
} from '@enumbers/floating/internal';
import { make } from './instance.js';
import { WORD } from './triple.js';
import { isServed } from './wide.js';

/** a + b. */
export function addToFull<T extends Parts>(rules: Rules, a: T, b: T): T | undefined {
  const { precision } = rules;
  const { coef: x, expo } = a.expo > b.expo ? a : b;
  const { coef: y, expo: yExpo } = a.expo > b.expo ? b : a;
  if (!isServed(rules, MODEST_PRECISION) || !isPlainExponent(rules, expo) || typeof yExpo !== 'number')
    return undefined;
  const gap = expo - yExpo;
  // Up to 15 digits, what is cut off is a safe integer. A mantissa that is a number has at most 16.
  if (gap === 0 || gap > 15 || (typeof x === 'number' && precision > 16) || !isFiniteParts(a) || !isFiniteParts(b))
    return undefined;
  const unit = TENS[gap] as number;
  const sign = 1 - 2 * +isNegativeMantissa(x);
  let whole: Int;
  let rest: number;
  if (typeof y === 'number') {
    whole = Math.trunc(y / unit);
    rest = sign * (y - whole * unit);
  } else {
    const divisor = pow10(gap);
    whole = y / divisor;
    // V8 works out what `asIntN(64)` encloses in registers.
    const remainder = BigInt.asIntN(64, y - whole * divisor);
    rest = sign * (highWord(remainder) * WORD + (lowWord(remainder) >>> 0));
  }
  let kept = sumOf(x, whole);
  if (rest !== 0) {
    // A rest of the other sign borrows a unit.
    const borrow = +(rest < 0);
    const past = 2 * (rest + borrow * unit) - unit;
    const last = (typeof kept === 'number' ? kept : lowWord(kept)) ^ borrow;
    const away = roundsAway(rules.rounding, sign < 0, last, (1 + +(past >= 0) + +(past > 0)) as Tail, 10);
    if (away !== rest < 0) kept = sumOf(kept, away ? sign : -sign);
  }
  const size = sign < 0 ? -toBig(kept) : toBig(kept);
  if (size <= pow10(precision - 1) || size >= pow10(precision)) return undefined;
  return raise(rules, rest === 0 ? ROUNDED : INEXACT | ROUNDED, make<T>(kept, expo));
}

/** a - b. */
export function subtractFromFull<T extends Parts>(rules: Rules, a: T, b: T): T | undefined {
  return addToFull(rules, a, make<T>(-b.coef, b.expo));
}

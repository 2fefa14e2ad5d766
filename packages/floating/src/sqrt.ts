import { ABOVE_HALF, BELOW_HALF, makeRules, type Rules } from '@enumbers/context/internal';
import { addInts, compact, describe, type Int, scaleUp } from '@enumbers/core/internal';
import { sqrtRem } from '@enumbers/integer/bigint';
import { finishExact } from './divide.js';
import { finish } from './finish.js';
import { lengthOf } from './mantissa.js';
import { type Format, isFiniteParts, isNegativeParts, magnitudeOf, type Parts } from './parts.js';
import { digitsNeeded, MODEST_PRECISION } from './precision.js';
import { invalid, nonTerminating, propagateNaN } from './specials.js';

function halfRoundedDown(exponent: Int): Int {
  return typeof exponent === 'number' ? Math.floor(exponent / 2) : compact(exponent >> 1n);
}

/** @internal */
export function sqrt<T extends Parts>(format: Format<T>, rules: Rules, x: T): T {
  if (rules.writesOutWhole) return sqrt(format, makeRules({ ...rules, writesOutWhole: false }), x);
  const negative = isNegativeParts(x);
  if (!isFiniteParts(x)) return propagateNaN(format, rules, x) ?? (negative ? invalid(format, rules) : x);
  const ideal = halfRoundedDown(x.expo);
  if (x.coef === 0) return finish(format, rules, negative, 0n, ideal);
  if (negative) return invalid(format, rules);
  const { radix } = format;
  const magnitude = magnitudeOf(x);
  const odd = addInts(ideal, ideal) === x.expo ? 0 : 1;
  // A short square need not be padded to the precision and stripped again.
  const mayBeSquare = typeof x.coef === 'number' && Number.isInteger(Math.sqrt(odd ? x.coef * radix : x.coef));
  if (mayBeSquare || rules.precision === 0 || rules.precision > MODEST_PRECISION) {
    // The root of an integer is an integer or irrational.
    const [root, remainder] = sqrtRem(scaleUp(magnitude, odd, radix));
    if (remainder === 0n) return finish(format, rules, false, root, ideal);
    if (rules.precision === 0) return nonTerminating(format, rules, `The square root of ${describe(x)}`);
  }
  const rootLength = (lengthOf(x.coef, radix) + odd + 1) >> 1;
  const places = Math.max(digitsNeeded(rules, radix, addInts(ideal, rootLength - 1)) - rootLength, 0);
  const [root, remainder] = sqrtRem(scaleUp(magnitude, 2 * places + odd, radix));
  if (remainder === 0n) return finishExact(format, rules, compact(root), places, ideal);
  // (root + 1/2)^2 is root^2 + root + 1/4, so there are no ties.
  return finish(format, rules, false, root, addInts(ideal, 0 - places), remainder > root ? ABOVE_HALF : BELOW_HALF);
}

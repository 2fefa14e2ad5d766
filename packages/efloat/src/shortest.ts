// The shortest decimal that reads back as a given float. It asks the reader itself, and so is right in every rounding
// mode and at the edges of the exponent range.
import type { ERounding } from '@enumbers/context';
import { DEFAULT_SETTINGS, makeRules, type Rules, scratchRules } from '@enumbers/context/internal';
import { addInts, bitLength, LOG10_2 } from '@enumbers/core/internal';
import {
  adjustedExponent,
  compareValues,
  convert,
  exactValueOf,
  type Format,
  isFiniteParts,
  MODEST_PRECISION,
  magnitudeOf,
  type Parts,
  plainText,
  roundToPrecision,
  scientificText,
  stripZeros,
} from '@enumbers/floating/internal';
import { decimalFormat, decimalText } from './format.js';

/** A decimal of `digits` digits that reads back as x, the nearest if both neighbours do. */
function candidate<T extends Parts>(format: Format<T>, reading: Rules, x: T, digits: number): Parts | undefined {
  for (const rounding of ['halfEven', 'trunc', 'expand'] satisfies ERounding[]) {
    const writing = makeRules({ ...DEFAULT_SETTINGS, precision: digits, rounding });
    const decimal = convert(decimalFormat, writing, exactValueOf(x, 2));
    if (compareValues(convert(format, reading, exactValueOf(decimal, 10)), x, 2) === 0) return decimal;
  }
  return undefined;
}

/** Whether the precision tells apart all decimals as long as x's exact one, so that no shorter one can stand for it. */
function needsEveryDigit(rules: Rules, x: Parts): boolean {
  if (rules.precision === 0) return true;
  const exactBits = bitLength(magnitudeOf(x)) + 3 * Math.abs(Number(x.expo)) + 16;
  return rules.precision > Math.max(MODEST_PRECISION, exactBits) && adjustedExponent(x, 2) >= rules.eMin;
}

export function shortestText<T extends Parts>(format: Format<T>, rules: Rules, value: T): string {
  const reading = scratchRules(rules, rules.rounding === 'none' ? { rounding: 'halfEven' } : {});
  const x = isFiniteParts(value) ? roundToPrecision(format, reading, value) : value;
  if (!isFiniteParts(x) || x.coef === 0 || needsEveryDigit(rules, x))
    return decimalText(exactValueOf(x, 2), scientificText);
  // If some length reads back then every longer one does, so bisect. Only the modes that round to odd can need more than
  // the first bound, since under them an even float is read from its exact value alone.
  let tooShort = 0;
  let enough = Math.ceil(rules.precision * LOG10_2) + 2;
  let best = candidate(format, reading, x, enough);
  if (!best) return decimalText(exactValueOf(x, 2), scientificText);
  // Most floats need nearly all those digits, so the first try is just below.
  for (let middle = Math.max(enough - 4, 1); enough - tooShort > 1; middle = (tooShort + enough) >> 1) {
    const found = candidate(format, reading, x, middle);
    if (found) [best, enough] = [found, middle];
    else tooShort = middle;
  }
  const shortest = stripZeros(decimalFormat, best, Infinity);
  const digits = `${magnitudeOf(shortest)}`;
  // Whole numbers of up to 21 digits are written out, as JavaScript does.
  const layout = shortest.expo > 0 && addInts(shortest.expo, digits.length) <= 21 ? plainText : scientificText;
  return (x.coef < 0 ? '-' : '') + layout(digits, shortest.expo);
}

// Fractions as text in radix 2 to 36.
import type { ERounding } from '@enumbers/context';
import { checkRounding, roundsAway, tailOf } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import {
  approximateLog2,
  checkedProduct,
  checkOptions,
  checkRange,
  checkSize,
  lowBit,
  MAX_SAFE,
  outOfRange,
  readStrict,
  toBig,
} from '@enumbers/core/internal';
import { fromRadixString as readDigits } from '@enumbers/integer/bigint';
import { lowestTerms } from './arithmetic.js';
import { ERational, wrap } from './erational.js';
import { build, type Parts } from './parts.js';
import { powerOf, repeatingText, type Split } from './repeating.js';
import { roundingRefused } from './round.js';
import { floorDivide } from './terms.js';
import { placedText, write } from './write.js';

/** How `toRadixString` rounds. With neither count, it is exact. */
export interface RadixOptions {
  /** Exactly this many digits after the point. A negative count rounds before the point. */
  readonly places?: number | undefined;
  /** Exactly this many significant digits. */
  readonly precision?: number | undefined;
  /** Half up by default. */
  readonly rounding?: ERounding | undefined;
}

function checkRadix(radix: number): number {
  return checkRange(radix, 'The radix', 2, 36);
}

function checkedPower(radix: number, count: number): bigint {
  checkSize(count * Math.log10(radix), 10, 'Use fewer digits');
  return powerOf(radix, count);
}

/** How many times a factor divides a positive value, and what is then left. Squaring it keeps the divisions few. */
function removeFactor(value: bigint, factor: bigint): [count: number, rest: bigint] {
  if (factor === 2n) return [lowBit(value), value >> toBig(lowBit(value))];
  if (value % factor) return [0, value];
  const [pairs, rest] = removeFactor(value / factor, factor * factor);
  return rest % factor ? [2 * pairs + 1, rest] : [2 * pairs + 2, rest / factor];
}

function splitDenominator(denominator: bigint, radix: number): Split {
  let places = 0;
  let rest = denominator;
  for (let prime = 2n, primes = toBig(radix); primes > 1n; prime++) {
    const [perDigit, others] = removeFactor(primes, prime);
    if (perDigit === 0) continue;
    const [count, left] = removeFactor(rest, prime);
    [places, rest, primes] = [Math.max(places, Math.ceil(count / perDigit)), left, others];
  }
  return [places, rest];
}

/**
 * Reads text, or ASCII bytes, in a radix from 2 to 36: an optional sign, then digits and letters of either case with an
 * optional point, and any repeating ones in parentheses. The result is exact and in lowest terms.
 * @throws NumberSyntaxError for anything else, white space, a prefix and an exponent included.
 * @throws LimitError if a term is past the size limit.
 *
 * @example
 * ```ts
 * fromRadixString('-ff.8', 16); // => -511/2
 * fromRadixString('0.(01)', 2); // => 1/3
 * ```
 */
export function fromRadixString(text: string | Uint8Array, radix: number): ERational {
  const digit = `[0-${checkRadix(radix) > 10 ? '9a-' : ''}${(radix - 1).toString(36)}]`;
  // As in core's grammars, the pattern's end is the position of any error.
  const pattern = new RegExp(`^([+-]?)(${digit}*)(?:\\.(${digit}*)(?:\\((?:(${digit}+)(\\))?)?)?)?`, 'i');
  const scan = (input: string): Parts | number => {
    const [read, sign, whole = '', places = '', period = '', close] = pattern.exec(input) as RegExpExecArray;
    if (read !== input || (!close && (read.includes('(') || whole + places === ''))) return read.length;
    const scale = checkedPower(radix, places.length);
    const cycle = period ? checkedPower(radix, period.length) - 1n : 1n;
    const denominator = checkedProduct(scale, cycle);
    const numerator = checkedProduct(readDigits(`0${whole}${places}`, radix), cycle) + readDigits(`0${period}`, radix);
    return lowestTerms(build(sign === '-', numerator, denominator));
  };
  return wrap(readStrict(scan, text));
}

/** The magnitude in units of radix^-places: the whole ones, the remainder and its divisor. */
function divideIntoUnits(x: ERational, radix: number, places: number): [kept: bigint, rest: bigint, divisor: bigint] {
  const numerator = x.unsignedNumerator;
  if (numerator === 0n) return [0n, 0n, 1n];
  // Any unit above twice the numerator leaves the same tail, so a huge one is not built.
  const count = places < 0 ? Math.min(-places, Math.ceil(approximateLog2(numerator) / Math.log2(radix)) + 2) : places;
  const scale = checkedPower(radix, count);
  const divisor = places < 0 ? x.denominator * scale : x.denominator;
  return [...floorDivide(places < 0 ? numerator : checkedProduct(numerator, scale), divisor), divisor];
}

function roundedDigits(x: ERational, radix: number, places: number, rounding: ERounding): string {
  const [kept, rest, divisor] = divideIntoUnits(x, radix, places);
  if (rest === 0n) return kept.toString(radix);
  if (rounding === 'none') throw roundingRefused(x);
  // The modes look at the last digit in this radix. A decimal one of the same kind stands in for it.
  const last = Number(kept % toBig(radix));
  const standIn = /zeroFive/i.test(rounding) ? (2 * last) % radix && 1 : last;
  const goesUp = roundsAway(rounding, x.isNegative(), standIn, tailOf(rest, divisor), radix === 2 ? 2 : 10);
  return (goesUp ? kept + 1n : kept).toString(radix);
}

/** The place of the first digit of a finite value: 0 for a value from 1 to below the radix, and for zero. */
function leadingPlace(x: ERational, radix: number): number {
  if (x.isZero()) return 0;
  // The estimate is off by far less than a half.
  const place = Math.round((approximateLog2(x.unsignedNumerator) - approximateLog2(x.denominator)) / Math.log2(radix));
  return divideIntoUnits(x, radix, -place)[0] > 0n ? place : place - 1;
}

function significantText(x: ERational, radix: number, precision: number, rounding: ERounding): string {
  const places = precision - 1 - leadingPlace(x, radix);
  const digits = roundedDigits(x, radix, places, rounding);
  // A carry adds a digit at the front, so the zero at the back goes.
  const carry = +(digits.length > precision);
  return placedText(x.isNegative(), digits.slice(0, precision), places - carry);
}

/**
 * Any number in a radix from 2 to 36, with capital letters and no exponent. It is exact, with any repeating digits in
 * parentheses, unless the options give a count of digits to round or pad to. A rounded zero has no minus sign.
 * @throws RangeError for NaN and the infinities, whose names are numbers in a high radix; or if the mode is `none` and the
 * value would change.
 * @throws LimitError if the text would have more than 10,000,000 places.
 *
 * @example
 * ```ts
 * toRadixString('0.1', 2); // => '0.0(0011)'
 * toRadixString('0.1', 16, { places: 4 }); // => '0.199A'
 * toRadixString(1000, 16, { precision: 2, rounding: 'trunc' }); // => '3E0'
 * ```
 */
export function toRadixString(value: Numeric, radix: number, options: RadixOptions = {}): string {
  const x = ERational.from(value);
  checkRadix(radix);
  checkOptions(options, ['places', 'precision', 'rounding']);
  const { places, precision, rounding = 'halfExpand' } = options;
  checkRounding(rounding);
  if (!x.isFinite()) throw outOfRange('The value', 'finite', value);
  if (places !== undefined && precision !== undefined) throw new TypeError('Give places or precision, not both.');
  let text: string;
  if (places !== undefined) {
    checkRange(places, 'places', -MAX_SAFE, MAX_SAFE);
    checkSize(places, 10, 'Ask for fewer places');
    text = placedText(x.isNegative(), roundedDigits(x, radix, places, rounding), places);
  } else if (precision !== undefined) {
    checkSize(checkRange(precision, 'precision', 1, MAX_SAFE), 10, 'Ask for fewer digits');
    text = significantText(x, radix, precision, rounding);
  } else {
    text = write(lowestTerms(x), (n, d) => repeatingText(n, d, radix, (den) => splitDenominator(den, radix)));
  }
  return text.toUpperCase();
}

// Formatting through Intl, which by itself keeps only 20 decimals and only the range of a double. Beyond those it lays out
// a stand-in with the same sign and plural form, and the true digits take the place of the stand-in's.
import type { ERounding } from '@enumbers/context';
import { absolute, checkSize, type Int, outOfRange } from '@enumbers/core/internal';
import type { FloatingNumber as Decimal } from '@enumbers/floating';
import { formatterFor, type Locales, type Options, plainOptions } from './locale/formatter.js';

const INTL_PLACES = 20;
// The furthest that the first digit may be from the point for Intl to read a value. It is a multiple of three, so that a
// stand-in moved to there has the same digits in engineering notation.
const INTL_RANGE = 300n;
// More whole digits than plural rules look at, or than a compact suffix and `minimumIntegerDigits` can take together.
const STAND_IN_DIGITS = 40;

function scaled(x: Decimal, places: Int): Decimal {
  return places ? x.multiply(`1e${places}`) : x;
}

/** The power of ten of the first digit. */
function placeOf(x: Decimal): bigint {
  return x.exponent + BigInt(x.precision() - 1);
}

function inScript(ascii: string, digits: readonly string[]): string {
  return digits[0] === '0' ? ascii : ascii.replace(/\d/g, (digit) => digits[+digit] as string);
}

/** Lets Intl round, by significant digits or in a notation. It reads the exact text, so it rounds once. */
function roundedByIntl(x: Decimal, locales: Locales, options: Options): string {
  const text = x.toString() as `${number}`;
  const unsigned = formatterFor(locales, { ...options, signDisplay: 'never' }).intl;
  const isZero = x.isNegative() && unsigned.format(text) === unsigned.format(0);
  return formatterFor(locales, options).intl.format(x.isNaN() ? NaN : isZero ? 0 : text);
}

/** Scientific or engineering notation for a value whose first digit is at 10^place, with the exponent written here. */
function withExponent(x: Decimal, place: bigint, locales: Locales, options: Options): string {
  const shift = absolute(place) > INTL_RANGE ? place - (place % 3n) - (place < 0 ? -INTL_RANGE : INTL_RANGE) : 0n;
  const standIn = scaled(x, -shift).toString() as `${number}`;
  const ascii = formatterFor('en', { ...options, numberingSystem: 'latn' }).intl.format(standIn);
  const exponent = BigInt(/\dE-?(\d+)/.exec(ascii)?.[1] as string) + absolute(shift);
  const { intl, digits } = formatterFor(locales, options);
  return intl
    .formatToParts(standIn)
    .map(({ type, value }) => (type === 'exponentInteger' ? inScript(`${exponent}`, digits) : value))
    .join('');
}

/** Writes every digit of `shown`, which is the value times 10^scale, with at least `least` places. */
function layOut(shown: Decimal, scale: number, least: number, locales: Locales, options: Options): string {
  const [whole = '', written = ''] = shown.abs().toPlainString().split('.');
  const isStripped = options.trailingZeroDisplay === 'stripIfInteger' && !/[1-9]/.test(written);
  const fraction = isStripped ? '' : written.padEnd(least, '0');
  const places = Math.min(fraction.length, INTL_PLACES);
  const { intl, digits } = formatterFor(locales, {
    ...options,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    minimumSignificantDigits: undefined,
    maximumSignificantDigits: undefined,
    roundingIncrement: undefined,
    roundingPriority: undefined,
    trailingZeroDisplay: undefined,
  });
  const cut = whole.length - STAND_IN_DIGITS;
  const shortWhole = cut > 0 ? `1${whole.slice(cut + 1)}` : whole;
  const short = /[1-9]/.test(fraction.slice(places)) ? `${fraction.slice(0, places - 1)}1` : fraction.slice(0, places);
  const standIn = `${shown.sign < 0 ? '-' : ''}${shortWhole}.${short}0e${-scale}` as `${number}`;
  if (cut <= 0 && short === fraction) return intl.format(standIn);

  const parts = intl.formatToParts(standIn);
  const first = parts.findIndex(({ type }) => type === 'integer');
  const lengthAt = (index: number): number => [...(parts[index] as Intl.NumberFormatPart).value].length;
  return parts
    .map(({ type, value }, index) => {
      if (type === 'fraction') return inScript(fraction, digits);
      if (index !== first || cut <= 0) return value;
      const head = whole.slice(0, cut + lengthAt(first));
      const group = parts[first + 1];
      if (group?.type !== 'group') return inScript(head, digits);
      const size = lengthAt(first + 2);
      const lead = head.length % size || size;
      return inScript(
        head.slice(0, lead) + head.slice(lead).replace(RegExp(`.{${size}}`, 'g'), `${group.value}$&`),
        digits,
      );
    })
    .join('');
}

/** How many places the largest compact suffix, such as T, moves the point. */
function suffixPlaces(locales: Locales, options: Options, scale: number): number {
  const { intl } = formatterFor(locales, { ...options, roundingIncrement: undefined });
  const parts = intl.formatToParts(10n ** BigInt(STAND_IN_DIGITS - 1 - scale));
  return parts.reduce(
    (left, { type, value }) => (type === 'integer' ? left - [...value].length : left),
    STAND_IN_DIGITS,
  );
}

/**
 * Whether significant digits decide the rounding, where places may too. Far from the point, they are the less precise of
 * the two for a large value, and the more precise for a small one. V8 misreports the resolved priority.
 */
function goesBySignificance(isLarge: boolean, options: Options): boolean {
  const { roundingPriority: priority, minimumSignificantDigits, maximumSignificantDigits } = options;
  if (priority === 'lessPrecision') return isLarge;
  return !isLarge || (priority !== 'morePrecision' && !!(minimumSignificantDigits ?? maximumSignificantDigits));
}

export function localeText(x: Decimal, locales: Locales, given?: Options): string {
  const options = plainOptions(given);
  const { minimumFractionDigits: min, maximumFractionDigits: max } = options;
  if ((min as number) > (max as number))
    throw outOfRange('minimumFractionDigits', 'at most maximumFractionDigits', min);
  // Intl checks the other options, but would refuse many places.
  const cap = (places?: number): number | undefined => places && Math.min(places, INTL_PLACES);
  const capped = { ...options, minimumFractionDigits: cap(min), maximumFractionDigits: cap(max) };
  const { resolved } = formatterFor(locales, capped);
  if (!x.isFinite()) return roundedByIntl(x, locales, capped);
  checkSize(min ?? 0, 10, 'Ask for fewer places');

  const { notation, maximumSignificantDigits: significant, roundingIncrement: step = 1 } = resolved;
  let scale = resolved.style === 'percent' ? 2 : 0;
  let least = min ?? resolved.minimumFractionDigits ?? 0;
  let most = step > 1 ? least : max;
  const rounded = (exponent: Int): Decimal =>
    scaled(x, scale)
      .divide(step)
      .roundToExponent(exponent, resolved.roundingMode as ERounding)
      .multiply(step)
      .reduce();
  if (significant || notation !== 'standard') {
    const place = x.isZero() ? 0n : placeOf(x);
    // ICU scrambles an exponent of several digits in a script such as Adlam, so even one in range is not left to it.
    if (place && notation !== 'standard' && notation !== 'compact') return withExponent(x, place, locales, options);
    // It rounds to an increment with only 34 digits.
    if (absolute(place) <= (step > 1 ? INTL_PLACES : INTL_RANGE)) return roundedByIntl(x, locales, options);
    if (place > 0) scale -= suffixPlaces(locales, capped, scale);
    if (significant && goesBySignificance(place > 0, options)) {
      const shown = rounded(place + BigInt(scale + 1 - significant));
      least = (resolved.minimumSignificantDigits as number) - 1 - Number(placeOf(shown));
      return layOut(shown, scale, least, locales, options);
    }
    most ??= resolved.maximumFractionDigits;
  }
  return layOut(most === undefined ? scaled(x, scale) : rounded(0 - most), scale, least, locales, options);
}

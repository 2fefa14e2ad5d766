// Formatting through Intl, which by itself keeps only 20 decimals and only the range of a double.
import type { ERounding } from '@enumbers/context';
import { checkSize, outOfRange } from '@enumbers/core/internal';
import type { EDecimal } from './edecimal.js';

const INTL_PLACES = 20;
const INTL_DIGITS = 300;

type Locales = Intl.LocalesArgument;
type Options = Intl.NumberFormatOptions;

/** The digits 0 to 9 of a numbering system. */
export function localDigits(numberingSystem: string): string[] {
  return [...new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(9876543210)].reverse();
}

/** Lets Intl round, by significant digits, an increment or a notation. It reads the exact text, so it rounds once. */
function roundedByIntl(x: EDecimal, formatter: Intl.NumberFormat): string {
  const text = x.toString() as `${number}`;
  if (x.isFinite() && !x.isZero() && !Number.isFinite(Math.log(Math.abs(+text)))) {
    throw outOfRange('With these options, the value', 'within the range of a double', x);
  }
  const [zero] = localDigits(formatter.resolvedOptions().numberingSystem);
  const parts = formatter.formatToParts(text);
  const isZero =
    x.isFinite() &&
    parts.every(({ type, value }) => !/^(integer|fraction)/.test(type) || !value.replaceAll(zero as string, ''));
  return formatter.format(isZero ? 0 : x.isNaN() ? NaN : text);
}

export function localeText(x: EDecimal, locales: Locales, options: Options = {}): string {
  const { minimumFractionDigits: least, maximumFractionDigits: most, ...others } = options;
  checkSize(least ?? 0, 10, 'Ask for fewer places');
  // Intl checks the options, but would refuse many places.
  const capped = (places?: number): number | undefined =>
    places === undefined ? places : Math.min(places, INTL_PLACES);
  const formatter = new Intl.NumberFormat(locales, {
    ...others,
    minimumFractionDigits: capped(least),
    maximumFractionDigits: capped(most),
  });
  const resolved = formatter.resolvedOptions();
  const scale = resolved.style === 'percent' ? 2 : 0;
  const isStandard =
    resolved.notation === 'standard' && !resolved.maximumSignificantDigits && !(resolved.roundingIncrement > 1);
  if (!isStandard || !x.isFinite() || (scale && x.abs().gt(1e300))) return roundedByIntl(x, formatter);

  let shown = x.movePointRight(scale);
  if (most !== undefined) shown = shown.round(most, resolved.roundingMode as ERounding).reduce();
  const [whole = '', written = ''] = shown.abs().toPlainString().split('.');
  const isStripped = resolved.trailingZeroDisplay === 'stripIfInteger' && shown.isInteger();
  const fraction = isStripped ? '' : written.padEnd(least ?? resolved.minimumFractionDigits ?? 0, '0');
  // Intl lays out a stand-in with the same sign and whole part, and the true fraction takes the place of its own.
  const places = Math.min(fraction.length, INTL_PLACES);
  const short = fraction.slice(0, places).replace(/.$/, (last) => (/[1-9]/.test(fraction.slice(places)) ? '1' : last));
  const standIn =
    whole.length > INTL_DIGITS + 5 ? shown.toBigInt() : `${shown.sign < 0 ? '-' : ''}${whole}.${short}0e-${scale}`;
  const layout = {
    ...others,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    trailingZeroDisplay: 'auto',
  } as const;
  const digits = localDigits(resolved.numberingSystem);
  return new Intl.NumberFormat(locales, layout)
    .formatToParts(standIn as `${number}`)
    .map(({ type, value }) =>
      type === 'fraction' ? fraction.replace(/./g, (digit) => digits[+digit] as string) : value,
    )
    .join('');
}

// Formatting through Intl, which by itself keeps only 20 decimals and only the range of a double.
import type { ERounding } from '@enumbers/context';
import { checkSize, outOfRange } from '@enumbers/core/internal';
import { remember } from './cache.js';
import type { EDecimal } from './edecimal.js';

const INTL_PLACES = 20;
const INTL_DIGITS = 305;

type Locales = Intl.LocalesArgument;
type Options = Intl.NumberFormatOptions;

interface Formatter {
  readonly intl: Intl.NumberFormat;
  readonly resolved: Intl.ResolvedNumberFormatOptions;
  /** 0 to 9 in its numbering system. */
  readonly digits: readonly string[];
}

// Making a formatter takes fifty times as long as using one.
const cache: Map<string, Formatter> = /* @__PURE__ */ new Map();

export function formatterFor(locales: Locales, options: Options): Formatter {
  return remember(cache, `${typeof locales} ${locales} ${JSON.stringify(options)}`, () => {
    const intl = new Intl.NumberFormat(locales, options);
    const resolved = intl.resolvedOptions();
    const plain = new Intl.NumberFormat('en', { numberingSystem: resolved.numberingSystem, useGrouping: false });
    return { intl, resolved, digits: [...plain.format(9876543210)].reverse() };
  });
}

/** Lets Intl round, by significant digits, an increment or a notation. It reads the exact text, so it rounds once. */
function roundedByIntl(x: EDecimal, locales: Locales, options: Options): string {
  const text = x.toString() as `${number}`;
  if (x.isFinite() && !x.isZero() && !Number.isFinite(Math.log(Math.abs(+text)))) {
    throw outOfRange('With these options, the value', 'within the range of a double', x);
  }
  const unsigned = formatterFor(locales, { ...options, signDisplay: 'never' }).intl;
  const isZero = x.isNegative() && unsigned.format(text) === unsigned.format(0);
  return formatterFor(locales, options).intl.format(x.isNaN() ? NaN : isZero ? 0 : text);
}

export function localeText(x: EDecimal, locales: Locales, options: Options = {}): string {
  const { minimumFractionDigits: least, maximumFractionDigits: most } = options;
  checkSize(least ?? 0, 10, 'Ask for fewer places');
  if ((least as number) > (most as number))
    throw outOfRange('minimumFractionDigits', 'at most maximumFractionDigits', least);
  // Intl checks the other options, but would refuse many places.
  const capped = (places?: number): number | undefined => places && Math.min(places, INTL_PLACES);
  const { resolved, digits } = formatterFor(locales, {
    ...options,
    minimumFractionDigits: capped(least),
    maximumFractionDigits: capped(most),
  });
  const scale = resolved.style === 'percent' ? 2 : 0;
  const isStandard =
    resolved.notation === 'standard' && !resolved.maximumSignificantDigits && !(resolved.roundingIncrement > 1);
  if (!isStandard || !x.isFinite() || (scale && x.abs().gt(1e300))) return roundedByIntl(x, locales, options);

  let shown = x.movePointRight(scale);
  if (most !== undefined) shown = shown.round(most, resolved.roundingMode as ERounding).reduce();
  const [whole = '', written = ''] = shown.abs().toPlainString().split('.');
  const isStripped = resolved.trailingZeroDisplay === 'stripIfInteger' && shown.isInteger();
  const fraction = isStripped ? '' : written.padEnd(least ?? resolved.minimumFractionDigits ?? 0, '0');
  // Intl lays out a stand-in with the same sign and whole part, and the true fraction takes the place of its own.
  const places = Math.min(fraction.length, INTL_PLACES);
  const short = fraction.slice(0, places).replace(/.$/, (last) => (/[1-9]/.test(fraction.slice(places)) ? '1' : last));
  const standIn =
    whole.length > INTL_DIGITS ? shown.toBigInt() : `${shown.sign < 0 ? '-' : ''}${whole}.${short}0e-${scale}`;
  const layout: Options = {
    ...options,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    trailingZeroDisplay: 'auto',
  };
  return formatterFor(locales, layout)
    .intl.formatToParts(standIn as `${number}`)
    .map(({ type, value }) =>
      type === 'fraction' ? fraction.replace(/./g, (digit) => digits[+digit] as string) : value,
    )
    .join('');
}

// Writes a value and its bound as text.
import { EContext } from '@enumbers/context';
import { type Numeric, PrecisionRequiredError } from '@enumbers/core';
import {
  approximateLog2,
  bitLength,
  checkBoolean,
  checkChoice,
  checkOptions,
  checkRange,
  checkSize,
  describe,
  LOG10_2,
  MAX_SAFE,
} from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import type { ERational } from '@enumbers/rational';
import type { Bound } from '../propagation/model.js';
import { BOUND_DIGITS, leadingPlace } from '../propagation/weights.js';
import { readSize } from './parse.js';
import { simplestRatio } from './simplest-ratio.js';

/** How `toString` writes a number. Rounding is half up. */
export interface QuantityFormatOptions {
  /** `bracket`, the default, gives `1.50(10)` or `1.50[10]`; `plusMinus` gives `1.50 ± 0.10`. */
  readonly form?: 'bracket' | 'plusMinus';
  /**
   * `decimal` never has an exponent, `scientific` always has one, and `ratio` writes the value as a fraction. `auto`, the
   * default, chooses by size, and uses a ratio for an exact value that does not terminate.
   */
  readonly notation?: 'auto' | 'decimal' | 'scientific' | 'ratio';
  /** The digits of the bound to show, from 1 to 20; 2 by default. The value is rounded to match. */
  readonly boundDigits?: number;
  /** Exactly this many digits after the point. A bound too small to show is raised to 1 in the last of them. */
  readonly places?: number;
  /** How far the written value may be from the true one, to make the text shorter. */
  readonly tolerance?: Numeric;
  /** Writes a comma for the decimal point. `fromString` reads it under the same option. */
  readonly decimalComma?: boolean;
}

interface Settings extends Required<Omit<QuantityFormatOptions, 'places' | 'tolerance'>> {
  readonly places: number | undefined;
  readonly tolerance: EDecimal;
}

// As with a JS number, an exponent takes over from more leading zeros than this.
const MOST_LEADING_ZEROS = 6n;
const MOST_TRAILING_ZEROS = 9n;
// A value is not padded with more digits than this just to reach a tiny bound.
const MOST_PADDING = 1000;

function readSettings(options: QuantityFormatOptions): Settings {
  checkOptions(options, ['form', 'notation', 'boundDigits', 'places', 'tolerance', 'decimalComma']);
  const { form = 'bracket', notation = 'auto', boundDigits = 2, places, tolerance, decimalComma = false } = options;
  if (places !== undefined && (tolerance !== undefined || options.boundDigits !== undefined || notation === 'ratio')) {
    throw new TypeError('The option places does not go with tolerance, boundDigits or a ratio. Pass one of them.');
  }
  return {
    form: checkChoice(form, 'The form', ['bracket', 'plusMinus']),
    notation: checkChoice(notation, 'The notation', ['auto', 'decimal', 'scientific', 'ratio']),
    boundDigits: checkRange(boundDigits, 'boundDigits', 1, BOUND_DIGITS),
    places: places === undefined ? places : checkRange(places, 'The number of places', 0, MAX_SAFE),
    tolerance: tolerance === undefined ? EDecimal.Zero : readSize(tolerance, 'The tolerance'),
    decimalComma: checkBoolean(decimalComma, 'decimalComma'),
  };
}

function roundAt(value: ERational, place: bigint): EDecimal {
  // The division would refuse this too, but only after counting the digits of a huge denominator.
  if (!value.isZero())
    checkSize(approximateLog2(value.unsignedNumerator) * LOG10_2 - Number(place) + 1e-6, 10, 'Show fewer places');
  return EDecimal.from(value.numerator).divideToExponent(value.denominator, place, 'halfExpand');
}

function terminating(value: ERational): EDecimal | undefined {
  const decimal = EDecimal.from(value, EContext.Unlimited);
  return decimal.isNaN() ? undefined : decimal;
}

/** The digits of a decimal over 10^exponent. */
function digitsText(decimal: EDecimal, exponent: bigint): string {
  return EDecimal.create(decimal.mantissa, decimal.exponent - exponent).toPlainString();
}

function exponentText(exponent: bigint): string {
  return exponent < 0n ? `e${exponent}` : `e+${exponent}`;
}

/** A decimal by itself, with all its digits. */
export function decimalText(decimal: EDecimal, notation: Settings['notation'] = 'auto'): string {
  const leading = decimal.isZero() ? 0n : leadingPlace(decimal);
  const isExtreme = leading < -MOST_LEADING_ZEROS || (decimal.exponent > MOST_TRAILING_ZEROS && !decimal.isZero());
  if (notation === 'decimal' || (notation !== 'scientific' && !isExtreme)) return digitsText(decimal, 0n);
  return digitsText(decimal, leading) + exponentText(leading);
}

function ratioText({ numerator, denominator }: ERational): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

export function valueText(value: ERational): string {
  const decimal = terminating(value);
  return decimal ? decimalText(decimal.reduce()) : ratioText(value);
}

/** The coarsest place at which any value rounds to within the tolerance. */
function placeWithin(tolerance: EDecimal): bigint {
  return leadingPlace(tolerance.multiply(2));
}

function shortestWithin(value: ERational, tolerance: EDecimal): EDecimal | undefined {
  if (value.abs().lte(tolerance)) return EDecimal.Zero;
  const exact = terminating(value)?.reduce();
  const place = placeWithin(tolerance);
  if (tolerance.isZero() || (exact && exact.exponent > place)) return exact;
  // The interval is narrower than the next place up, so it holds at most one shorter decimal.
  const coarse = roundAt(value, place + 1n);
  return (value.subtract(coarse).abs().lte(tolerance) ? coarse : roundAt(value, place)).reduce();
}

function exactText(value: ERational, { notation, places, tolerance }: Settings): string {
  if (places !== undefined) {
    if (notation !== 'scientific') return digitsText(roundAt(value, BigInt(-places)), 0n);
    return EDecimal.from(value, EContext.forPrecision(places + 1)).toExponential(places);
  }
  const decimal = shortestWithin(value, tolerance);
  if (decimal) return decimalText(decimal, notation);
  if (notation === 'auto') return ratioText(value);
  throw new PrecisionRequiredError(
    `${describe(value)} does not terminate in decimal. Pass places or a tolerance, such as { places: 10 }.`,
  );
}

/** Plus-or-minus text is gaussian unless it says otherwise. */
function modelSuffix({ model }: Bound): string {
  return model === 'uniform' ? ' uniform' : '';
}

function shownBound({ size }: Bound, digits: number): EDecimal {
  const rounded = size.roundToPrecision(EContext.forPrecision(digits));
  return rounded.quantize(EDecimal.create(1, leadingPlace(rounded) - BigInt(digits - 1)));
}

function lastPlace(value: ERational, bound: Bound, { notation, boundDigits, places, tolerance }: Settings): bigint {
  if (places === undefined) {
    const { exponent } = shownBound(bound, boundDigits);
    return !tolerance.isZero() && placeWithin(tolerance) > exponent ? placeWithin(tolerance) : exponent;
  }
  if (notation !== 'scientific') return BigInt(-places);
  const larger = value.abs().gt(bound.size) ? value : bound.size;
  return leadingPlace(EDecimal.from(larger, EContext.forPrecision(places + 1))) - BigInt(places);
}

function uncertainText(value: ERational, bound: Bound, settings: Settings): string {
  const { form, notation, boundDigits, places } = settings;
  const place = lastPlace(value, bound, settings);
  if (notation === 'auto' && places === undefined && -place > MOST_PADDING + bitLength(value.denominator)) {
    return `${valueText(value)} ± ${decimalText(shownBound(bound, boundDigits))}${modelSuffix(bound)}`;
  }
  const middle = roundAt(value, place);
  const unit = EDecimal.create(1, place);
  const size = EDecimal.max(bound.size.quantize(unit, 'halfExpand'), unit);
  const leading = leadingPlace(EDecimal.maxMagnitude(middle, size));
  // Without an exponent, zeros before the point would pass for digits that are known.
  const isExtreme = places === undefined && (place > 0n || leading < -MOST_LEADING_ZEROS);
  const isScientific = notation === 'scientific' || (notation === 'auto' && isExtreme);
  const exponent = isScientific ? leading : 0n;
  const power = isScientific ? exponentText(exponent) : '';
  if (form === 'plusMinus') {
    const pair = `${digitsText(middle, exponent)} ± ${digitsText(size, exponent)}`;
    return (isScientific ? `(${pair})${power}` : pair) + modelSuffix(bound);
  }
  const units = digitsText(size, place < exponent ? place : exponent);
  return digitsText(middle, exponent) + (bound.model === 'uniform' ? `[${units}]` : `(${units})`) + power;
}

export function formatQuantity(value: ERational, bound: Bound, options: QuantityFormatOptions = {}): string {
  const settings = readSettings(options);
  let text: string;
  if (!value.isFinite()) text = value.toString();
  else if (settings.notation === 'ratio') {
    text = ratioText(simplestRatio(value, settings.tolerance));
    if (bound.model !== 'none')
      text += ` ± ${decimalText(shownBound(bound, settings.boundDigits))}${modelSuffix(bound)}`;
  } else text = bound.model === 'none' ? exactText(value, settings) : uncertainText(value, bound, settings);
  return settings.decimalComma ? text.replaceAll('.', ',') : text;
}

/** Text that reads back to the same value, bound and model. */
export function fullText(value: ERational, bound: Bound): string {
  if (!value.isFinite()) return value.toString();
  if (bound.model === 'none') return valueText(value);
  return `${valueText(value)} ± ${decimalText(bound.size)}${modelSuffix(bound)}`;
}

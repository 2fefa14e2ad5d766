// Sums and products. Those that are sure to be safe integers need no context, which would double their cost.
import { isSafe } from '@enumbers/core/internal';
import type { EDecimal } from '@enumbers/edecimal';
import { CONSTANTS, contextOf, type Settings } from './settings.js';

const SAFE_DIGITS = 16;

function hasShortSum({ precision, rounding }: Settings, x: EDecimal, y: EDecimal): boolean {
  return (
    typeof x.coef === 'number' &&
    typeof y.coef === 'number' &&
    Math.abs(x.coef) + Math.abs(y.coef) < 1e10 &&
    typeof x.expo === 'number' &&
    typeof y.expo === 'number' &&
    Math.abs(x.expo - y.expo) <= 5 &&
    precision >= SAFE_DIGITS &&
    // In this mode, what cancels is -0.
    rounding !== CONSTANTS.ROUND_FLOOR
  );
}

export function sum(settings: Settings, x: EDecimal, y: EDecimal): EDecimal {
  return hasShortSum(settings, x, y) ? x.add(y) : x.add(y, contextOf(settings));
}

export function difference(settings: Settings, x: EDecimal, y: EDecimal): EDecimal {
  return hasShortSum(settings, x, y) ? x.subtract(y) : x.subtract(y, contextOf(settings));
}

export function product(settings: Settings, x: EDecimal, y: EDecimal): EDecimal {
  const isShort = typeof x.coef === 'number' && typeof y.coef === 'number' && isSafe(x.coef * y.coef);
  return isShort && settings.precision >= SAFE_DIGITS ? x.multiply(y) : x.multiply(y, contextOf(settings));
}

import { checkSize, compact, pow10, toBig } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { TENS } from '@enumbers/floating/internal';
import { randomBelow } from '@enumbers/integer/bigint';

// Few enough that the 52 bits of Math.random favour no value by more than a few parts in a million.
const DIGITS_A_DRAW = 10;

function randomDigits(count: number): bigint {
  if (count <= DIGITS_A_DRAW) return toBig(Math.floor(Math.random() * (TENS[count] as number)));
  const low = count >> 1;
  return randomDigits(count - low) * pow10(low) + randomDigits(low);
}

/** A value from 0 to below 1. */
export function randomFraction(places: number, isSecure: boolean): EDecimal {
  checkSize(places, 10, 'Ask for fewer places');
  return EDecimal.format.make(compact(isSecure ? randomBelow(pow10(places)) : randomDigits(places)), -places);
}

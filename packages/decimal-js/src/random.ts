import { checkSize, compact, pow10, toBig } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { TENS } from '@enumbers/floating/internal';
import { randomBelow } from '@enumbers/integer/bigint';

// As many as decimal.js takes, so that a seeded Math.random gives the same values.
const DIGITS_A_DRAW = 7;
const DRAWS = 1e7;

function draw(): number {
  return (Math.random() * DRAWS) | 0;
}

/** Two draws fit a double. */
function fewDigits(count: number): number {
  const isOne = count <= DIGITS_A_DRAW;
  const digits = isOne ? draw() : draw() * DRAWS + draw();
  return Math.floor(digits / (TENS[(isOne ? 1 : 2) * DIGITS_A_DRAW - count] as number));
}

function randomDigits(count: number): bigint {
  if (count <= 2 * DIGITS_A_DRAW) return toBig(fewDigits(count));
  const low = count - DIGITS_A_DRAW * Math.ceil(count / (2 * DIGITS_A_DRAW));
  return randomDigits(count - low) * pow10(low) + randomDigits(low);
}

/** A value from 0 to below 1. */
export function randomFraction(places: number, isSecure: boolean): EDecimal {
  checkSize(places, 10, 'Ask for fewer places');
  return EDecimal.format.make(compact(isSecure ? randomBelow(pow10(places)) : randomDigits(places)), -places);
}

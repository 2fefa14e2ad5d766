import { outOfRange } from '@enumbers/core/internal';

/** It names only the type, because describing any value would add a third to the size of a bundled `gcd`. */
export function checkBigInt(value: unknown, name: string = 'The value'): bigint {
  if (typeof value === 'bigint') return value;
  throw new TypeError(`${name} must be a bigint, not ${value == null ? value : `of type ${typeof value}`}.`);
}

export function checkAtLeast(value: unknown, name: string, least: 0 | 1): bigint {
  if (checkBigInt(value, name) < (least ? 1n : 0n)) throw outOfRange(name, `${least} or more`, value);
  return value as bigint;
}

import { outOfRange, wrongType } from '@enumbers/core/internal';

export function checkBigInt(value: unknown, name: string = 'The value'): bigint {
  if (typeof value !== 'bigint') throw wrongType(name, 'a bigint', value);
  return value;
}

export function checkAtLeast(value: unknown, name: string, least: 0 | 1): bigint {
  if (checkBigInt(value, name) < least) throw outOfRange(name, `${least} or more`, value);
  return value as bigint;
}

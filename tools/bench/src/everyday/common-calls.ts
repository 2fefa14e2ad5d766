// The cells that several columns have alike. A process runs one column, so each still sees a single type.
import type { EDecimal } from '@enumbers/edecimal';
import type { EInteger } from '@enumbers/integer';
import type { ERational } from '@enumbers/rational';
import type { ExactNumberType } from 'exactnumber';
import type { Cells } from './column.js';

export const OUR_CALLS: Cells<EDecimal | ERational | EInteger> = {
  add: (x, y) => x.add(y),
  subtract: (x, y) => x.subtract(y),
  multiply: (x, y) => x.multiply(y),
  remainder: (x, y) => x.remainder(y),
  mod: (x, y) => x.mod(y),
  pow: (x) => x.pow(3),
  abs: (x) => x.abs(),
  negate: (x) => x.negate(),
  compareTo: (x, y) => x.compareTo(y),
  eq: (x, y) => x.eq(y),
  equals: (x, y) => x.equals(y),
  lt: (x, y) => x.lt(y),
  lte: (x, y) => x.lte(y),
  gt: (x, y) => x.gt(y),
  gte: (x, y) => x.gte(y),
  sign: (x) => x.sign,
  isZero: (x) => x.isZero(),
  isNegative: (x) => x.isNegative(),
  toDouble: (x) => x.toDouble(),
  toString: (x) => x.toString(),
};

export const EXACTNUMBER_CALLS: Cells<ExactNumberType> = {
  add: (x, y) => x.add(y),
  subtract: (x, y) => x.sub(y),
  multiply: (x, y) => x.mul(y),
  remainder: (x, y) => x.mod(y),
  pow: (x) => x.pow(3),
  abs: (x) => x.abs(),
  negate: (x) => x.neg(),
  compareTo: (x, y) => x.cmp(y),
  eq: (x, y) => x.eq(y),
  lt: (x, y) => x.lt(y),
  lte: (x, y) => x.lte(y),
  gt: (x, y) => x.gt(y),
  gte: (x, y) => x.gte(y),
  sign: (x) => x.sign(),
  isZero: (x) => x.isZero(),
  isNegative: (x) => x.isNegative(),
  toDouble: (x) => x.toNumber(),
};

// Declared as a method, so that each library may take only its own numbers.
type Binary = { method(other: unknown): unknown }['method'];
type PlusNumber = Record<'plus' | 'minus' | 'times' | 'mod' | 'eq' | 'lt' | 'lte' | 'gt' | 'gte', Binary> &
  Record<'abs' | 'toNumber' | 'toJSON', () => unknown> &
  Record<'pow' | 'toPrecision' | 'toExponential', (count: number) => unknown> & { toFixed(places?: number): string };

/** What decimal.js, big.js and bignumber.js share. */
export const PLUS_CALLS: Cells<PlusNumber> = {
  add: (x, y) => x.plus(y),
  subtract: (x, y) => x.minus(y),
  multiply: (x, y) => x.times(y),
  remainder: (x, y) => x.mod(y),
  pow: (x) => x.pow(3),
  abs: (x) => x.abs(),
  eq: (x, y) => x.eq(y),
  lt: (x, y) => x.lt(y),
  lte: (x, y) => x.lte(y),
  gt: (x, y) => x.gt(y),
  gte: (x, y) => x.gte(y),
  toDouble: (x) => x.toNumber(),
  toString: (x) => x.toString(),
  toJSON: (x) => x.toJSON(),
  toPlainString: (x) => x.toFixed(),
  toReducedString: (x) => x.toFixed(),
  toFixed: (x) => x.toFixed(2),
  toPrecision: (x) => x.toPrecision(6),
  toExponential: (x) => x.toExponential(4),
};

// Argument reduction by table. An argument is taken apart, 8 bits a level, into factors 1 + i / 256^level (or rotations
// by atan(i / 256^level)). The factors are short, so applying them is cheap, and only their logarithms (or angles) are
// stored. Doubles choose the factors; a poor choice would cost time but not accuracy.
import { toBig } from '@enumbers/core/internal';
import { shift } from './fixed.js';
import { EULER_ATAN } from './series.js';
import { atanhOfFraction, sumAtFraction } from './splitting.js';

const LEAST_TABLE_BITS = 320;

/** There are tables for 320, 640, … bits up to this. Entries are made when first used; all together hold under 7 MB. */
export const TABLE_BITS = 10_240;

const ENTRY_GUARD = 8;

type Tables = (bigint | undefined)[][];

const logTables: Tables = [];
const angleTables: Tables = [];

function tierOf(bits: number): number {
  return 32 - Math.clz32(Math.ceil(bits / LEAST_TABLE_BITS) - 1);
}

function tableOf(tables: Tables, tier: number, levels: number): (bigint | undefined)[] {
  tables[tier] ??= new Array(256 * levels).fill(undefined);
  return tables[tier];
}

function digitOf(scaled: number): number {
  return scaled >= 255 ? 255 : scaled > 0 ? Math.floor(scaled) : 0;
}

/** log(1 + n / d), within 2 units. */
function logEntry(n: bigint, d: bigint, bits: number): bigint {
  return shift(atanhOfFraction(n, 2n * d + n, bits + ENTRY_GUARD), 1 - ENTRY_GUARD);
}

/** atan(n / d), within 2 units. */
function angleEntry(n: bigint, d: bigint, bits: number): bigint {
  const norm = n * n + d * d;
  return shift((sumAtFraction(EULER_ATAN, n * n, norm, 0, bits + ENTRY_GUARD) * n * d) / norm, -ENTRY_GUARD);
}

/** The fraction numerator / 2^twos, and its logarithm within 13 units. */
export interface Factor {
  readonly numerator: bigint;
  readonly twos: number;
  readonly log: bigint;
}

/** A factor from 1 to 2 that agrees with the target, which is in about that range, to 32 or 48 bits. */
export function factorNear(target: number, bits: number): Factor {
  const tier = tierOf(bits);
  const tableBits = LEAST_TABLE_BITS << tier;
  const table = tableOf(logTables, tier, 6);
  const levels = bits < 256 ? 4 : 6;
  let left = target;
  let log = 0n;
  let numerator = 1n;
  let twos = 0;
  // Factors gather in a double for as long as it is exact.
  let pending = 1;
  for (let level = 0, scale = 256; level < levels; level++, scale *= 256) {
    const digit = digitOf((left - 1) * scale);
    if (digit === 0) continue;
    const index = 256 * level + digit;
    table[index] ??= logEntry(toBig(digit), toBig(scale), tableBits);
    log += table[index];
    left /= 1 + digit / scale;
    twos += 8 * level + 8;
    if (pending * (scale + digit) >= 2 ** 53) {
      numerator *= toBig(pending);
      pending = 1;
    }
    pending *= scale + digit;
  }
  return { numerator: numerator * toBig(pending), twos, log: shift(log, bits - tableBits) };
}

/** A point with whole coordinates in the first quadrant, and its angle within 7 units. */
export interface Direction {
  readonly x: bigint;
  readonly y: bigint;
  readonly angle: bigint;
}

/** A direction whose slope agrees with the target, from 0 to about 1, to 24 bits. */
export function directionNear(slope: number, bits: number): Direction {
  const tier = tierOf(bits);
  const tableBits = LEAST_TABLE_BITS << tier;
  const table = tableOf(angleTables, tier, 3);
  let left = slope;
  let angle = 0n;
  // Three levels keep the coordinates below 2^50, where doubles are exact.
  let x = 1;
  let y = 0;
  for (let level = 0, scale = 256; level < 3; level++, scale *= 256) {
    const digit = digitOf(left * scale);
    if (digit === 0) continue;
    const index = 256 * level + digit;
    table[index] ??= angleEntry(toBig(digit), toBig(scale), tableBits);
    angle += table[index];
    left = (left * scale - digit) / (scale + left * digit);
    const turned = x * scale - y * digit;
    y = y * scale + x * digit;
    x = turned;
  }
  return { x: toBig(x), y: toBig(y), angle: shift(angle, bits - tableBits) };
}

import { toBig } from './int.js';
import type { Radix } from './protocol.js';

// Enough for products of 1,000-digit or 8,192-bit numbers. Filled, the three tables hold under 20 MB; a program fills
// only the entries that it uses.
const DECIMAL_TABLE_SIZE = 2200;
const BINARY_TABLE_SIZE = 16_500;
// A few recent larger powers are kept too, since work at one precision asks for the same ones again and again.
const RECENT_COUNT = 8;
const LARGEST_RECENT = 1_000_000;

const twos: bigint[] = /* @__PURE__ */ new Array(BINARY_TABLE_SIZE);
const fives: bigint[] = /* @__PURE__ */ new Array(DECIMAL_TABLE_SIZE);
const tens: bigint[] = /* @__PURE__ */ new Array(DECIMAL_TABLE_SIZE);
const recentFives: Map<number, bigint> = /* @__PURE__ */ new Map();

function newPow2(count: number): bigint {
  const power = 1n << BigInt(count);
  if (count < BINARY_TABLE_SIZE) twos[count] = power;
  return power;
}

/** @internal */
export function pow2(count: number): bigint {
  return twos[count] ?? newPow2(count);
}

/** @internal */
export function pow5(count: number): bigint {
  if (count < DECIMAL_TABLE_SIZE) {
    fives[count] ??= 5n ** BigInt(count);
    return fives[count];
  }
  const result = recentFives.get(count) ?? 5n ** BigInt(count);
  if (recentFives.size > RECENT_COUNT) recentFives.clear();
  if (count <= LARGEST_RECENT) recentFives.set(count, result);
  return result;
}

function newPow10(count: number): bigint {
  const power = pow5(count) << BigInt(count);
  if (count < DECIMAL_TABLE_SIZE) tens[count] = power;
  return power;
}

/** @internal */
export function pow10(count: number): bigint {
  return tens[count] ?? newPow10(count);
}

/** @internal */
export function radixPower(radix: Radix, count: number): bigint {
  return radix === 2 ? pow2(count) : pow10(count);
}

/**
 * value × radix^count, with no check of the size limit.
 * @internal
 */
export function scaleUp(value: bigint, count: number, radix: Radix): bigint {
  if (count === 0) return value;
  // V8 multiplies by a single word faster than it shifts.
  return radix === 2 && count > 63 ? value << toBig(count) : value * radixPower(radix, count);
}

/**
 * A magnitude without its last `count` digits. A negative value goes to the floor in binary, and toward zero in decimal.
 * @internal
 */
export function scaleDown(magnitude: bigint, count: number, radix: Radix): bigint {
  if (count === 0) return magnitude;
  return radix === 2 ? magnitude >> toBig(count) : magnitude / pow10(count);
}

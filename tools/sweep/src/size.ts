import { type ExactSource, exactValue, MAX_BITS, Quantity } from 'enumbers';

// A carry or a rounding may add a digit to an operand at the limit, and sizes are estimated to about as much.
const MOST_BITS: number = MAX_BITS + 7;

/** Whether a result holds a number that is past the limit on size. */
export function isOversized(result: unknown): boolean {
  if (typeof result === 'bigint') return BigInt.asIntN(MOST_BITS + 1, result) !== result;
  if (typeof result === 'string') return result.length > MOST_BITS;
  if (Array.isArray(result)) return result.some(isOversized);
  if (result instanceof Quantity) return isOversized(result.value);
  const value = (result as Partial<ExactSource> | undefined)?.[exactValue]?.();
  return value !== undefined && isOversized([value.numerator, value.denominator]);
}

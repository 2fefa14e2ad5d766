// Products of many factors. Halves of equal length let fast multiplication work.
import { isSafe, toBig } from '@enumbers/core/internal';

/** The product of the factors from index `low` to before `high`, of which there is at least one. */
export function productOfRange(low: number, high: number, factorAt: (index: number) => bigint): bigint {
  const middle = (low + high) >> 1;
  return middle > low ? productOfRange(low, middle, factorAt) * productOfRange(middle, high, factorAt) : factorAt(low);
}

/** The product of safe integers. */
export function productOf(factors: number[]): bigint {
  const words: number[] = [];
  let word = 1;
  for (const factor of factors) {
    if (!isSafe(word * factor)) {
      words.push(word);
      word = 1;
    }
    word *= factor;
  }
  return productOfRange(0, words.push(word), (index) => toBig(words[index] as number));
}

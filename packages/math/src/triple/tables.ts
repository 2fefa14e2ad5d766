// Constants as triples. Each is worked out by the kernels on bigints when it is first used.
import type { Radix } from '@enumbers/core';
import { absolute } from '@enumbers/core/internal';
import type { Ball } from '../kernel/ball.js';
import { operand, toBall } from '../operand.js';
import { type Triple, triple } from './arithmetic.js';

/** The precision of the balls that entries are made from. */
export const ENTRY_BITS = 188;

/** For a ball whose middle and unit are well inside the range of doubles. */
export function fromBall({ middle, error, bits }: Ball): Triple {
  const unit = 2 ** -bits;
  let rest = middle;
  const takePart = (): number => {
    const part = Number(rest);
    rest -= BigInt(part);
    return part * unit;
  };
  return triple(takePart(), takePart(), takePart(), Number(absolute(rest) + error) * unit);
}

/** The entries for the whole numbers from `least` to `most`. The caller keeps to that range. */
export function table(least: number, most: number, entry: (index: number) => Ball): (index: number) => Triple {
  let entries: (Triple | undefined)[] | undefined;
  return (index) => {
    entries ??= new Array(most - least + 1).fill(undefined);
    const at = index - least;
    entries[at] ??= fromBall(entry(index));
    return entries[at];
  };
}

/** Powers of the radix go this far either way, which is about 2^600. */
export function mostPlaces(radix: Radix): number {
  return radix === 2 ? 600 : 180;
}

function powers(radix: Radix): (count: number) => Triple {
  return table(-mostPlaces(radix), mostPlaces(radix), (count) => toBall(operand(false, 1n, count, radix), ENTRY_BITS));
}

export const powerOfTwo: (count: number) => Triple = /* @__PURE__ */ powers(2);
const powerOfTen: (count: number) => Triple = /* @__PURE__ */ powers(10);

export function powerOfRadix(radix: Radix, count: number): Triple {
  return radix === 2 ? powerOfTwo(count) : powerOfTen(count);
}

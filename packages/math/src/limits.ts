// Work that would take minutes is refused before it starts.
import { LimitError, MAX_DIGITS } from '@enumbers/core';
import { LOG10_2 } from '@enumbers/core/internal';
import { type Call, describeCall } from './call.js';

export const USE_SMALLER_ARGUMENT = 'Use a smaller argument or precision';

/** Reducing an argument takes π or a logarithm as long as its whole part, which at this length takes about ten seconds. */
const MOST_WHOLE_BITS = 2 ** 22;

/** Refuses `what`, an angle or the logarithm of a result, if its size 2^log2 is past the limit. */
export function checkReducible(call: Call, what: string, log2: number): void {
  if (log2 <= MOST_WHOLE_BITS) return;
  throw new LimitError(
    `In ${describeCall(call)}, ${what} is past the limit of 2^${MOST_WHOLE_BITS} in size. Use a smaller argument.`,
  );
}

/** Just over 3,000,000 digits, at which a series takes one or two minutes. At the size limit it would take five to ten. */
const MOST_SERIES_BITS = 10_000_000;

/** Refuses a working precision past `mostBits`, which a function whose time grows as its square or faster lowers. */
export function checkWorkingPrecision(call: Call, bits: number, mostBits: number = MOST_SERIES_BITS): void {
  if (bits <= mostBits || call.isQuick) return;
  const [unit, perBit] = call.format.radix === 2 ? ['bits', 1] : ['digits', LOG10_2];
  throw new LimitError(
    `${describeCall(call)} needs a working precision of ${Math.ceil(bits * perBit)} ${unit}, and the limit for ` +
      `${call.name} is ${Math.floor(mostBits * perBit)}. ${USE_SMALLER_ARGUMENT}.`,
  );
}

/** For an exact result whose length is itself too large to state. */
export function tooLong(call: Call): LimitError {
  return new LimitError(
    `${describeCall(call)} is past the limit of ${MAX_DIGITS} digits. Pass a context with a precision.`,
  );
}

import { exactValue } from '@enumbers/core';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { EInteger } from '@enumbers/integer';
import { ERational } from '@enumbers/rational';
import fc from 'fast-check';

/** Set ENUMBERS_FUZZ_RUNS for a longer run of every property. */
export const runs = { numRuns: Number(process.env.ENUMBERS_FUZZ_RUNS ?? 500) };

export function check(...parts) {
  const assertion = parts.pop();
  fc.assert(
    fc.property(...parts, (...values) => {
      assertion(...values);
    }),
    runs,
  );
}

const nearPowerOfTwo = fc
  .tuple(fc.constantFrom(0n, 8n, 16n, 31n, 32n, 53n, 64n, 512n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
  .map(([bits, step, sign]) => sign * (2n ** bits + step));

export const integers = fc.oneof(nearPowerOfTwo, fc.bigInt(-30n, 30n), fc.bigInt());
const magnitudes = integers.map((value) => (value < 0n ? -value : value));

function valuesOf(type, second) {
  const unsigned = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(magnitudes, second).map((parts) => type.create(...parts)) },
    fc.constant(type.PositiveInfinity),
    fc.tuple(magnitudes, fc.boolean()).map(([payload, signaling]) => type.createNaN(payload, signaling, false)),
  );
  return fc.tuple(unsigned, fc.boolean()).map(([value, negative]) => (negative ? value.negate() : value));
}

export const decimals = valuesOf(EDecimal, integers);
export const taggedNumbers = fc.oneof(
  decimals,
  valuesOf(EFloat, integers),
  valuesOf(
    ERational,
    magnitudes.map((value) => value || 1n),
  ),
);
export const allNumbers = fc.oneof(
  taggedNumbers,
  integers.map((value) => EInteger.from(value)),
  fc.double(),
);

/** Stands for a number of another installed copy: it shares nothing with ours but the protocol. */
export class Foreign {
  constructor(value, changes = {}) {
    this.description = { ...value[exactValue](), ...changes };
  }

  [exactValue]() {
    return this.description;
  }

  toJSON() {
    return 'not a number';
  }
}

/** Up to three random insertions, deletions and replacements in a list. */
export function damaged(lists, items) {
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.array(items, { maxLength: 1 }));
  return fc.tuple(lists, fc.array(edit, { maxLength: 3 })).map(([list, edits]) => {
    const result = [...list];
    for (const [at, removed, added] of edits) result.splice(at % (result.length + 1), removed, ...added);
    return result;
  });
}

/** The error that a call throws, or undefined. */
export function errorOf(call) {
  try {
    call();
    return undefined;
  } catch (error) {
    return error;
  }
}

import { describe } from '@enumbers/core/internal';
import type { EContext } from './context.js';
import { flagNames } from './flags.js';

/** Thrown when an operation raises a flag that its context traps. */
export class ETrapError extends Error {
  /** The name of the class, which survives minifying. */
  override name: string = 'ETrapError';

  /** The flags that were both raised and trapped, as a mask of `EContext.Flag…` bits. */
  readonly flags: number;

  /** The context of the operation. Its `flags` already include all that the operation raised. */
  readonly context: EContext;

  /** What the operation would have returned without the trap. */
  readonly result: unknown;

  constructor(flags: number, context: EContext, result: unknown) {
    super(`The context traps ${flagNames(flags).join(' and ')}. Without the trap, the result is ${describe(result)}.`);
    this.flags = flags;
    this.context = context;
    this.result = result;
  }
}

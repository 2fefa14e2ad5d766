import { EContext } from '@enumbers/context';

/** The context of a conformance case, with blank flags. */
export function contextOf({ simplified = false, ...options } = {}) {
  return EContext.create(options).withSimplified(simplified).withBlankFlags();
}

/** Runs a case's operation and reports it to the runner. The errors that bad input causes are the result `error`. */
export function outcomeOf(vector, operation) {
  const ctx = vector.context && contextOf(vector.context);
  try {
    return { result: String(operation(ctx)), flags: EContext.flagNames(ctx?.flags ?? 0) };
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return { result: 'error', flags: [] };
    throw error;
  }
}

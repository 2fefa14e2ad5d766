/**
 * Thrown for a formula that cannot be read, names what does not exist, or has no value, as `1/0` has none. It is a
 * RangeError, like every other error that the text of a formula can cause.
 */
export class FormulaError extends RangeError {
  /** The name of the class, which survives minifying. */
  override name: string = 'FormulaError';

  /** The zero-based index of the fault in the text of the formula. */
  readonly position: number;

  /** The message without the position, to show beside a mark in the text. */
  readonly reason: string;

  constructor(reason: string, position: number, options?: { cause?: unknown }) {
    super(`At position ${position} of the formula: ${reason}`, options);
    this.position = position;
    this.reason = reason;
  }
}

/**
 * Whether an operand is outside an operation's domain. A limit that is reached has a class of its own.
 * @internal
 */
export function isPlainRangeError(error: unknown): boolean {
  return error instanceof RangeError && error.constructor === RangeError;
}

/**
 * What to throw for an error of the step at `position`. One that callers tell by its class, such as LimitError, keeps it.
 * @internal
 */
export function placed(error: unknown, position: number): unknown {
  // A FormulaError here is that of another formula, inside one of the caller's functions.
  if (isPlainRangeError(error) || error instanceof FormulaError)
    return new FormulaError((error as Error).message, position, { cause: error });
  if (error instanceof RangeError) Reflect.set(error, 'position', position);
  return error;
}

/** Thrown for text or bytes that do not spell a number. */
export class NumberSyntaxError extends SyntaxError {
  /** The name of the class, which survives minifying. */
  override name: string = 'NumberSyntaxError';

  /** The zero-based index in the input of the first character or byte that could not be read. */
  readonly position: number;

  constructor(message: string, position: number) {
    super(message);
    this.position = position;
  }
}

/** Thrown when a result does not terminate, like 1/3 in decimal, and no precision was given to round it to. */
export class PrecisionRequiredError extends RangeError {
  /** The name of the class, which survives minifying. */
  override name: string = 'PrecisionRequiredError';
}

/** Thrown, before the work starts, when an input or a result is past a size limit. */
export class LimitError extends RangeError {
  /** The name of the class, which survives minifying. */
  override name: string = 'LimitError';
}

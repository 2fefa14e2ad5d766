/** The version of the vector format that this package writes. It reads this one and every earlier one. */
export const FORMAT_VERSION = 1;

/** The context of a case. A missing field has the default named on it. */
export interface VectorContext {
  /** Digits of the type's radix; 0, the default, is unlimited. */
  readonly precision?: number;
  /** A rounding mode by its `Intl.NumberFormat` name, or `odd` or `zeroFiveUp`. The default is `halfExpand`. */
  readonly rounding?: string;
  /** The least adjusted exponent of a normal number; by default there is no exponent range. */
  readonly eMin?: number;
  /** The greatest adjusted exponent. */
  readonly eMax?: number;
  /** Whether exponents are clamped as in the IEEE 754 interchange formats; false by default. */
  readonly clamp?: boolean;
  /** Whether the simplified arithmetic of ANSI X3.274 applies; false by default. */
  readonly simplified?: boolean;
}

/** One operation and what it must give. Numbers are always text, so that no JSON reader rounds them. */
export interface VectorCase {
  /** Names the case in reports. */
  readonly id: string;
  /** The operation. */
  readonly op: string;
  /** Its operands. */
  readonly args: readonly string[];
  /** Absent where the operation takes none. */
  readonly context?: VectorContext;
  /** The result, in the one spelling that its type has; `error` if the call must fail; null if any result will do. */
  readonly result: string | null;
  /** The names of the flags that must be raised, in any order. Absent if flags are not checked. */
  readonly flags?: readonly string[];
  /** The flags that the oracle cannot speak for, which are not checked. */
  readonly ignoreFlags?: readonly string[];
}

/** A set of cases for one number type. */
export interface VectorFile {
  /** The version of the format. */
  readonly format: number;
  /** The number type, such as `decimal` or `rational`. */
  readonly type: string;
  /** What computed the expected values. */
  readonly oracle: string;
  /** The cases. */
  readonly cases: readonly VectorCase[];
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function isCase(value: Partial<VectorCase> | null): boolean {
  return (
    typeof value?.id === 'string' &&
    typeof value.op === 'string' &&
    isTextList(value.args) &&
    (typeof value.result === 'string' || value.result === null) &&
    isTextList(value.flags ?? []) &&
    isTextList(value.ignoreFlags ?? [])
  );
}

/**
 * Reads the text of a vector file.
 * @throws SyntaxError if it is not one, or has a later format than this package knows.
 */
export function parseVectors(text: string): VectorFile {
  if (typeof text !== 'string') throw new TypeError(`The text of a vector file must be a string, not ${typeof text}.`);
  const file: Partial<VectorFile> | null = JSON.parse(text.replace(/^\uFEFF/, ''));
  if (file?.format !== FORMAT_VERSION) {
    throw new SyntaxError(
      `This package reads vector format ${FORMAT_VERSION}, and the file has ${file?.format ?? 'none'}.`,
    );
  }
  if (typeof file.type !== 'string' || typeof file.oracle !== 'string' || !Array.isArray(file.cases)) {
    throw new SyntaxError('A vector file needs a type, an oracle and a list of cases.');
  }
  const bad = file.cases.findIndex((item) => !isCase(item));
  if (bad >= 0) throw new SyntaxError(`Case ${bad + 1} needs an id, an op, args and a result, all as text.`);
  return file as VectorFile;
}

// Checks of the arguments that are not operands. Callers from plain JavaScript can pass anything.
import { describe, outOfRange, wrongType } from './describe.js';
import { foreignValue } from './foreign.js';
import { isExactSource } from './protocol.js';

/** @internal */
export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw wrongType(name, 'true or false', value);
  return value;
}

/** @internal */
export function checkNumber(value: unknown, name: string): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  return value;
}

/**
 * A JS number that is whole and within bounds.
 * @internal
 */
export function checkRange(value: unknown, name: string, least: number, most: number): number {
  const checked = checkNumber(value, name);
  if (Number.isInteger(checked) && checked >= least && checked <= most) return checked + 0;
  throw outOfRange(name, `a whole number from ${least} to ${most}`, value);
}

/** @internal */
export function checkChoice<T extends string>(value: unknown, name: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw (typeof value === 'string' ? outOfRange : wrongType)(name, `one of ${choices.join(', ')}`, value);
}

/**
 * Refuses anything but an object with known keys, so that a misspelt option is not silently ignored.
 * @internal
 */
export function checkOptions(options: unknown, known: readonly string[]): void {
  // Of any realm. An instance of a class, such as a context, would pass for an object with no options.
  const isPlain =
    typeof options === 'object' && options && !Object.getPrototypeOf(Object.getPrototypeOf(options) ?? options);
  if (!isPlain) throw wrongType('The options', 'an object literal', options);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    throw new TypeError(`There is no option ${describe(key)}. The options are ${known.join(', ')}.`);
  }
}

/**
 * Unlike `instanceof`, also true for bytes made in another realm, as under Jest.
 * @internal
 */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** @internal */
export function checkBytes(value: unknown, name: string): Uint8Array {
  if (!isBytes(value)) throw wrongType(name, 'a Uint8Array', value);
  return value;
}

/**
 * For a `toString` that a caller may take for that of a JS number.
 * @internal
 */
export function checkNoRadix(radix: unknown): void {
  if (radix !== undefined && radix !== 10) throw outOfRange('The radix, which only EInteger takes,', '10', radix);
}

/**
 * Refuses a call such as `from(1, 2)` or `from('10', 16)`, whose second number would be dropped silently. A context may
 * stand there. So may the index that `map` passes to a callback, which gets no receiver.
 * @internal
 */
export function checkOneValue(receiver: unknown, second: unknown, advice: string): void {
  if (second === undefined || receiver === undefined) return;
  if (typeof second === 'object' && !isExactSource(second) && !foreignValue(second)) return;
  throw new TypeError(`Pass one value, without ${describe(second)}. ${advice}.`);
}

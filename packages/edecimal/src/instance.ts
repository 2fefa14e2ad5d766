// Making a decimal, for the files that the class is built from.
import type { Int } from '@enumbers/core/internal';
import type { Parts } from '@enumbers/floating/internal';

/**
 * The class gives this its prototype. V8 always inlines a constructor this short, but not the chain of a derived class's,
 * and that would add a tenth to the quickest operations.
 */
export const Instance = function (this: Record<string, Int>, coef: Int, expo: Int): void {
  this.coef = coef;
  this.expo = expo;
} as unknown as new (
  coef: Int,
  expo: Int,
) => Parts;

/** Wraps parts that are already in their compact form. T is EDecimal. */
export const make = <T extends Parts>(coef: Int, expo: Int): T => new Instance(coef, expo) as T;

// The stored form of a list of quantities. Users keep these documents: a change of meaning needs a new version, and every
// older one must still be read.
import type { ErrorModel } from '../propagation/model.js';
import type { SourceKind } from '../propagation/terms.js';

export const FORMAT = 'enumbers-quantities';
export const VERSION = 1;

/** A name, the text of a number, or an operator or function with its operands. */
export type StoredLabel = string | { readonly number: string } | readonly [string, StoredLabel, StoredLabel?];

/** An index into the sources followed by the sums, and a decimal weight. A list of them is in the order of the sources. */
export type StoredTerm = readonly [index: number, weight: string];

/** An independent error with a bound of 1. */
export interface StoredSource {
  /** It never falls. Entries with the same one are one source, which results know by different names. */
  readonly id: number;
  readonly model: SourceKind;
  readonly label: StoredLabel;
  /** How many merges a rounding error has been through. */
  readonly level?: number | undefined;
}

export interface StoredError {
  readonly terms: readonly StoredTerm[];
  /** As in `Fineness`. The reach is text, since it may be infinite. */
  readonly reach: string;
  readonly digits: number;
}

export interface StoredQuantity {
  readonly value: string;
  readonly label: StoredLabel;
  readonly error: StoredError | null;
  readonly isMeasurement?: boolean | undefined;
  readonly chosenModel?: ErrorModel | undefined;
}

export interface StoredDocument {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  readonly sources: readonly StoredSource[];
  /** Long sums of sources and earlier sums. Results share them, so n residuals from a mean do not take n² terms. */
  readonly sums: readonly (readonly StoredTerm[])[];
  readonly quantities: readonly StoredQuantity[];
}

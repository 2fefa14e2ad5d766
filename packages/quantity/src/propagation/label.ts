// Identifiers: a small expression tree that is only spelled out when it is read.
import type { ERational } from '@enumbers/rational';
import type { Bound } from './model.js';

/** A name, a number, or an operation on labels. */
export type Label = string | Numeral | Expression;

/** A number as it was given, or as it was spelled when it was stored. */
export type Numeral = { readonly value: ERational; readonly bound: Bound } | { readonly text: string };

interface Expression {
  /** An arithmetic sign, or the name of a function. */
  readonly operator: string;
  readonly left: Label;
  readonly right: Label | undefined;
  readonly size: number;
}

export const MOST_PARTS = 24;
export const ELLIPSIS = '…';

export function isExpression(label: Label | undefined): label is Expression {
  return typeof label === 'object' && 'operator' in label;
}

function sizeOf(label: Label | undefined): number {
  return isExpression(label) ? label.size : 1;
}

/** The label of a result. Past a certain size the larger operand is left out, so a label never holds a long history. */
export function compose(operator: string, left: Label, right?: Label): Label {
  const size = sizeOf(left) + sizeOf(right) + 1;
  if (size <= MOST_PARTS) return { operator, left, right, size };
  return sizeOf(left) >= sizeOf(right) ? compose(operator, ELLIPSIS, right) : compose(operator, left, ELLIPSIS);
}

// A question is kept in the address after the #, which no server sees.
import type { Question } from '../messages.js';

const DEFAULT_DIGITS = 34;
const MOST_DIGITS = 10_000;

/** The nearest count that is allowed. */
export function digitsFrom(text: string | null): number {
  const count = Math.round(Number(text?.trim() || NaN));
  return Number.isNaN(count) ? DEFAULT_DIGITS : Math.min(Math.max(count, 1), MOST_DIGITS);
}

export function linkTo({ formula, digits }: Question): string {
  return new URL(`#${new URLSearchParams({ formula, digits: String(digits) })}`, location.href).href;
}

export function linkedQuestion(otherwise: string): Question {
  const fields = new URLSearchParams(location.hash.slice(1));
  return { formula: fields.get('formula') ?? otherwise, digits: digitsFrom(fields.get('digits')) };
}

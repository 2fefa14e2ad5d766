import { FormulaError } from '@enumbers/formula';

/** A fault in the options, or in an input as a whole. */
export class UsageError extends Error {}

/** A fault at a place in one line of input. */
export type Fault = RangeError & { readonly position: number };

const SHOWN_WIDTH = 72;

export function isFault(error: unknown): error is Fault {
  return error instanceof RangeError && 'position' in error;
}

/** The library's advice is for programmers, and the options take its place. */
function reasonOf(fault: Fault): string {
  return (fault instanceof FormulaError ? fault.reason : fault.message)
    .replace(/(Pass a context|Round (it with|the value)|Use @enumbers).*/s, 'See --precision and --type.')
    .replaceAll('maxDigits', '--max-digits');
}

/** The message, the part of the line around the fault, and a caret under it. */
export function pointAt(line: string, fault: Fault, place: string): string {
  const { position } = fault;
  const start = position < SHOWN_WIDTH ? 0 : position - SHOWN_WIDTH / 2;
  const lead = start > 0 ? '…' : '';
  const end = start + SHOWN_WIDTH;
  const shown = line.slice(start, end).replace(/\p{Cc}/gu, ' ') + (end < line.length ? '…' : '');
  const indent = ' '.repeat(lead.length + [...line.slice(start, position)].length);
  return `${place}: ${reasonOf(fault)}\n  ${lead}${shown}\n  ${indent}^\n`;
}

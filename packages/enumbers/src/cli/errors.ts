/** A fault at a place in one line of input. */
export class ExpressionError extends Error {
  readonly position: number;

  constructor(message: string, position: number) {
    super(message);
    this.position = position;
  }
}

/** A fault in the options, or in an input as a whole. */
export class UsageError extends Error {}

const SHOWN_WIDTH = 72;

/** The message, the part of the line around the fault, and a caret under it. */
export function pointAt(line: string, { message, position }: ExpressionError, place: string): string {
  const start = position < SHOWN_WIDTH ? 0 : position - SHOWN_WIDTH / 2;
  const lead = start > 0 ? '…' : '';
  const end = start + SHOWN_WIDTH;
  const shown = line.slice(start, end).replace(/\p{Cc}/gu, ' ') + (end < line.length ? '…' : '');
  const indent = ' '.repeat(lead.length + [...line.slice(start, position)].length);
  return `${place}: ${message}\n  ${lead}${shown}\n  ${indent}^\n`;
}

import { NumberSyntaxError } from '@enumbers/core';

/** Thrown by `parseJSON` for input that is not JSON. Its `position` counts bytes if the input was bytes. */
export class JSONSyntaxError extends NumberSyntaxError {
  /** The name of the class, which survives minifying. */
  override name: string = 'JSONSyntaxError';

  /** The line of the fault, from 1. */
  readonly line: number;

  /** The column of the fault, from 1, in UTF-16 code units. */
  readonly column: number;

  constructor(message: string, position: number, line: number, column: number) {
    super(message, position);
    this.line = line;
    this.column = column;
  }
}

/** A line ends at LF, CR or CRLF. */
export function placeOf(text: string, index: number): [line: number, column: number] {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < index; at++) {
    const character = text[at];
    if (character !== '\n' && (character !== '\r' || text[at + 1] === '\n')) continue;
    line++;
    lineStart = at + 1;
  }
  return [line, index - lineStart + 1];
}

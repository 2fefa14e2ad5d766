import { NumberSyntaxError } from '@enumbers/core';
import { describe } from '@enumbers/core/internal';
import { fold, unfoldedIndex } from './fold.js';
import type { Symbols } from './symbols.js';

const EXPONENT = /e[-+]?\d+/iy;

/** What the options allow among the digits, beyond the usual. */
export interface Layout {
  /** How many whole digits leading zeros fill up to. */
  readonly paddedTo: number;
  /** Whether an exponent may be in the locale's own form. */
  readonly isScientific: boolean;
}

/** A place in local text, which reads the pieces of a number there. */
export class Reader {
  /** The folded text, which `index` refers to. */
  readonly text: string;
  index: number = 0;
  readonly locale: string;
  private readonly original: string;

  constructor(original: string, locale: string) {
    this.original = original;
    this.locale = locale;
    this.text = fold(original).trimEnd();
  }

  /** The next character, or '' at the end. */
  get next(): string {
    return this.text.charAt(this.index);
  }

  /** Passes the piece if it is next. */
  take(piece: string | undefined): boolean {
    if (!piece || !this.text.startsWith(piece, this.index)) return false;
    this.index += piece.length;
    return true;
  }

  skipSpace(): void {
    while (/\s/.test(this.next)) this.index++;
  }

  /** The error for the next character. `cause` is given that character, as it was written. */
  refuse(cause: (found: string) => string, advice: string = ''): NumberSyntaxError {
    const position = unfoldedIndex(this.original, this.index);
    const [found = ''] = this.original.slice(position, position + 2);
    const what = `Cannot read ${describe(this.original)} as a number in ${this.locale}`;
    return new NumberSyntaxError(`${what}: ${cause(describe(found))} at position ${position}.${advice}`, position);
  }

  /** An unsigned number as `EDecimal.from` reads it, or '' if there is none here. */
  readNumber(symbols: Symbols, { paddedTo, isScientific }: Layout): string {
    if (this.take(symbols.infinity)) return 'Infinity';
    if (this.take(symbols.nan)) return 'NaN';
    const whole = this.readWhole(symbols, paddedTo);
    const fraction = symbols.decimals.includes(this.next) && this.take(this.next) ? this.readDigits(symbols) : '';
    if (whole + fraction === '') return '';
    return `${whole}.${fraction}${(isScientific && this.readLocalExponent(symbols)) || this.readExponent()}`;
  }

  private readExponent(): string {
    EXPONENT.lastIndex = this.index;
    const [exponent = ''] = EXPONENT.exec(this.text) ?? [];
    this.take(exponent);
    return exponent;
  }

  /** The ASCII form of an exponent in the locale's sign and digits, or ''. */
  private readLocalExponent(symbols: Symbols): string {
    const start = this.index;
    if (!this.take(symbols.exponent)) return '';
    const sign = this.take('-') ? '-' : '';
    const digits = this.readDigits(symbols);
    if (digits === '') this.index = start;
    return digits && `e${sign}${digits}`;
  }

  /** The ASCII form of a run of digits. */
  private readDigits({ digits }: Symbols): string {
    const { text, index: start } = this;
    const width = (digits[0] as string).length;
    if (digits[0] === '0') {
      while (this.next >= '0' && this.next <= '9') this.index++;
      return text.slice(start, this.index);
    }
    for (const values: number[] = []; ; this.index += width) {
      const value = digits.indexOf(text.slice(this.index, this.index + width));
      if (value < 0) return values.join('');
      values.push(value);
    }
  }

  /** A space that no digit follows ends the number instead. */
  private isAtGroup({ groups, digits }: Symbols): boolean {
    const { next, text, index } = this;
    if (next === '' || !groups.includes(next)) return false;
    return next !== ' ' || digits.some((digit) => text.startsWith(digit, index + 1));
  }

  /** The digits before the decimal separator: in no groups, or all in the locale's groups. */
  private readWhole(symbols: Symbols, paddedTo: number): string {
    const { decimals, lastGroup, otherGroups } = symbols;
    let whole = this.readDigits(symbols);
    const separator = this.next;
    const startsWell = whole !== '' && whole.length <= otherGroups;
    // Unless it pads, a leading zero, as in 0,125, shows that the writer meant a decimal separator.
    const isPadded = whole.startsWith('0');
    while (this.isAtGroup(symbols)) {
      const start = this.index++;
      const group = this.readDigits(symbols);
      const isLast = !this.isAtGroup(symbols);
      const missing = paddedTo - whole.length - group.length;
      const padsWell = !isPadded || (isLast ? missing === 0 : missing > 0);
      const size = isLast ? lastGroup : otherGroups;
      if (!startsWell || !padsWell || group.length !== size || this.text[start] !== separator) {
        this.index = start;
        const hint = `decimals follow ${describe(decimals[0])} there`;
        throw this.refuse((found) => `${hint}, and the group separator ${found} is misplaced`);
      }
      whole += group;
    }
    return whole;
  }
}

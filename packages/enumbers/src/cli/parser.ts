// From a line to steps in postfix order, so that evaluating a long one needs no recursion.
import { describe } from '@enumbers/core/internal';
import { ExpressionError } from './errors.js';
import { type Token, tokenize } from './tokens.js';

const MAX_DEPTH = 500;

export interface Step {
  /** A call takes its operands off the stack. Operators are calls, named by their symbol or `negate`. */
  readonly kind: 'number' | 'name' | 'call';
  readonly text: string;
  readonly position: number;
  readonly operands: number;
}

export interface Statement {
  /** The variable that is assigned, if any. */
  readonly target: Token | undefined;
  /** Empty for a blank line or a comment. */
  readonly steps: readonly Step[];
}

class Parser {
  readonly steps: Step[] = [];
  private readonly tokens: readonly Token[];
  private index: number = 0;
  private depth: number = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  private get next(): Token {
    return this.tokens[this.index] as Token;
  }

  private take(...symbols: string[]): Token | undefined {
    return this.next.kind === 'symbol' && symbols.includes(this.next.text) ? this.tokens[this.index++] : undefined;
  }

  private emit(kind: Step['kind'], { text, position }: Pick<Token, 'text' | 'position'>, operands: number): void {
    this.steps.push({ kind, text, position, operands });
  }

  private unexpected(expected: string): ExpressionError {
    const { kind, text, position } = this.next;
    if (text === ',') {
      const advice = 'Write decimals after a point, and group digits with _ or not at all';
      return new ExpressionError(`Unexpected comma. ${advice}.`, position);
    }
    return new ExpressionError(
      `Expected ${expected}, but ${kind === 'end' ? 'the line ends' : `found ${describe(text)}`}.`,
      position,
    );
  }

  private close(): void {
    if (!this.take(')')) throw this.unexpected('an operator or ")"');
  }

  line(): void {
    this.sum();
    if (this.next.kind !== 'end') throw this.unexpected('an operator');
  }

  private sum(): void {
    this.product();
    for (let operator = this.take('+', '-'); operator; operator = this.take('+', '-')) {
      this.product();
      this.emit('call', operator, 2);
    }
  }

  private product(): void {
    this.signed();
    for (let operator = this.take('*', '/', '%'); operator; operator = this.take('*', '/', '%')) {
      this.signed();
      this.emit('call', operator, 2);
    }
  }

  /** A sign binds less tightly than a power, so -2^2 is -4. Every recursion passes through here. */
  private signed(): void {
    if (++this.depth > MAX_DEPTH)
      throw new ExpressionError(`The nesting is deeper than ${MAX_DEPTH}.`, this.next.position);
    const sign = this.take('+', '-');
    if (sign) this.signed();
    else this.power();
    if (sign?.text === '-') this.emit('call', { text: 'negate', position: sign.position }, 1);
    this.depth--;
  }

  private power(): void {
    this.operand();
    const operator = this.take('^');
    if (!operator) return;
    this.signed();
    this.emit('call', operator, 2);
  }

  private operand(): void {
    const token = this.next;
    if (this.take('(')) {
      this.sum();
      this.close();
    } else if (token.kind === 'number' || token.kind === 'name') {
      this.index++;
      if (token.kind === 'name' && this.take('(')) this.call(token);
      else this.emit(token.kind, token, 0);
    } else {
      throw this.unexpected('a number, a name or "("');
    }
  }

  private call(name: Token): void {
    let operands = 0;
    do {
      this.sum();
      operands++;
    } while (this.take(','));
    this.close();
    this.emit('call', name, operands);
  }
}

/** Reads `expression` or `name = expression`. */
export function parse(line: string): Statement {
  const tokens = tokenize(line);
  const [first, second] = tokens;
  if (second === undefined) return { target: undefined, steps: [] };
  const target = first?.kind === 'name' && second.text === '=' ? first : undefined;
  const parser = new Parser(target ? tokens.slice(2) : tokens);
  parser.line();
  return { target, steps: parser.steps };
}

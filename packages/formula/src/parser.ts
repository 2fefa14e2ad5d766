// From text to steps in postfix order, so that evaluating a long formula needs no recursion.
import { describe } from '@enumbers/core/internal';
import { FormulaError } from './errors.js';
import { type Token, tokenize } from './tokens.js';

const MAX_DEPTH = 500;
const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];

/** @internal */
export interface Step {
  /**
   * An operator or a call takes its operands off the stack. An operator's text is its symbol, but for `negate`,
   * `factorial` and the percentage `x%`. `if(test, a, b)` is test, `then`, a, `else`, b, `end`.
   */
  readonly kind: 'number' | 'name' | 'operator' | 'call' | 'then' | 'else' | 'end';
  readonly text: string;
  readonly position: number;
  readonly operands: number;
}

/** @internal */
export interface Statement {
  /** The variable that is assigned, if any. */
  readonly target: Token | undefined;
  /** Never empty. */
  readonly steps: readonly Step[];
}

function isOperand({ kind, text }: Token): boolean {
  return kind === 'symbol' ? text === '(' : kind !== 'end';
}

/** What was probably meant, where `next` stands in the place of an operator. */
function adviceFor(last: Token, next: Token): string {
  if (next.text === '=') return ' To compare, write ==. An assignment starts a statement, and ; ends one.';
  if (next.text === '!==') return ' Write != for "not equal", or ! == to compare a factorial.';
  if (COMPARISONS.includes(next.text)) return ' Comparisons do not chain: for a < b < c, write (a < b) * (b < c).';
  if (!isOperand(next)) return '';
  if (next.text === 'mod') return ' For a remainder, write %.';
  if (last.kind === 'number' && next.kind === 'number')
    return ' Group digits with _ or not at all, and for a product write *.';
  const short = ({ kind, text }: Token): string =>
    (kind === 'number' || kind === 'name') && text.length <= 20 ? text : text === '(' ? '(…)' : '…';
  const call = last.kind === 'name' ? `, and for a function ${short(last)}(…)` : '';
  return ` For a product, write ${short(last)}*${short(next)}${call}.`;
}

class Parser {
  private readonly tokens: readonly Token[];
  private steps: Step[] = [];
  private index: number = 0;
  private depth: number = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  statements(): Statement[] {
    const statements: Statement[] = [];
    do {
      if (this.next.kind !== 'end' && this.next.text !== ';') statements.push(this.statement());
    } while (this.take(';'));
    if (this.next.kind !== 'end') throw this.missingOperator('an operator');
    return statements;
  }

  private get next(): Token {
    return this.tokens[this.index] as Token;
  }

  private peek(offset: number): Token {
    return this.tokens[Math.min(this.index + offset, this.tokens.length - 1)] as Token;
  }

  private take(...symbols: string[]): Token | undefined {
    return this.next.kind === 'symbol' && symbols.includes(this.next.text) ? this.tokens[this.index++] : undefined;
  }

  private emit(kind: Step['kind'], { position }: Token, text: string, operands: number = 0): void {
    this.steps.push({ kind, text, position, operands });
  }

  private unexpected(expected: string, advice: string = ''): FormulaError {
    const { kind, text, position } = this.next;
    if (text === ',') {
      const commaAdvice = 'Write decimals after a point, and group digits with _ or not at all';
      return new FormulaError(`Unexpected comma. ${commaAdvice}.`, position);
    }
    const found = kind === 'end' ? 'the line ends' : `found ${kind === 'hole' ? 'a value' : describe(text)}`;
    return new FormulaError(`Expected ${expected}, but ${found}.${advice}`, position);
  }

  private missingOperator(expected: string): FormulaError {
    return this.unexpected(expected, adviceFor(this.peek(-1), this.next));
  }

  private close(): void {
    if (!this.take(')')) throw this.missingOperator('an operator or ")"');
  }

  private statement(): Statement {
    const target = this.next.kind === 'name' && this.peek(1).text === '=' ? this.next : undefined;
    if (target) this.index += 2;
    this.steps = [];
    this.comparison();
    return { target, steps: this.steps };
  }

  private comparison(): void {
    this.sum();
    const operator = this.take(...COMPARISONS);
    if (!operator) return;
    this.sum();
    this.emit('operator', operator, operator.text, 2);
  }

  private sum(): void {
    this.product();
    for (let operator = this.take('+', '-'); operator; operator = this.take('+', '-')) {
      this.product();
      this.emit('operator', operator, operator.text, 2);
    }
  }

  private product(): void {
    this.signed();
    for (let operator = this.take('*', '/', '%'); operator; operator = this.take('*', '/', '%')) {
      const left = this.liftPercent(operator);
      this.signed();
      const right = this.liftPercent(operator);
      this.emit('operator', operator, operator.text, 2);
      this.steps.push(...left, ...right);
    }
  }

  /** 200 * 15% is worked out as (200 * 15)%, which keeps the scale of the amount: it is 30, and not 30.00. */
  private liftPercent(operator: Token): Step[] {
    const last = this.steps.at(-1) as Step;
    return operator.text === '*' && last.text === 'x%' ? this.steps.splice(-1) : [];
  }

  /** A sign binds less tightly than a power, so -2^2 is -4. Every recursion passes through here. */
  private signed(): void {
    if (++this.depth > MAX_DEPTH) {
      const reason = `The nesting is deeper than ${MAX_DEPTH}. Give the inner parts names, in statements of their own.`;
      throw new FormulaError(reason, this.next.position);
    }
    const sign = this.take('+', '-');
    if (sign) this.signed();
    else this.power();
    if (sign?.text === '-') this.emit('operator', sign, 'negate', 1);
    this.depth--;
  }

  private power(): void {
    this.operand();
    for (let name = this.suffix(); name; name = this.suffix()) {
      this.emit('operator', this.next, name, 1);
      this.index++;
    }
    const operator = this.take('^');
    if (!operator) return;
    this.signed();
    this.emit('operator', operator, '^', 2);
  }

  /** The operation of the next token, if that is a suffix. */
  private suffix(): string | undefined {
    const { text, position } = this.next;
    if (text === '°' || text === 'deg') return '°';
    if (text === '%') return this.isPercentage() ? 'x%' : undefined;
    if (text !== '!') return undefined;
    if (this.peek(1).text === '!')
      throw new FormulaError('There is no double factorial. For the factorial of a factorial, write (n!)!.', position);
    return 'factorial';
  }

  /** % is a remainder if an operand follows. A sign starts one, unless it is spaced as in `15% + 1`. */
  private isPercentage(): boolean {
    const after = this.peek(1);
    if (after.text === '+' || after.text === '-') return !this.next.isSpaced && after.isSpaced && this.peek(2).isSpaced;
    return !isOperand(after);
  }

  private operand(): void {
    const token = this.next;
    if (!isOperand(token)) throw this.unexpected('a number, a name or "("');
    this.index++;
    if (token.text === '(') {
      this.comparison();
      this.close();
    } else if (token.kind === 'name' && this.take('(')) {
      if (token.text.toLowerCase() === 'if') this.choice(token);
      else this.call(token);
    } else {
      this.emit(token.kind === 'number' ? 'number' : 'name', token, token.text);
    }
  }

  private call(name: Token): void {
    let operands = 0;
    if (this.next.text !== ')') {
      do {
        this.comparison();
        operands++;
      } while (this.take(','));
    }
    this.close();
    this.emit('call', name, name.text, operands);
  }

  private choice(name: Token): void {
    for (const kind of ['then', 'else', 'end'] as const) {
      this.comparison();
      if (this.next.text === (kind === 'end' ? ',' : ')'))
        throw new FormulaError(
          'if takes 3 arguments: a test, the value if it holds, and the value if not.',
          name.position,
        );
      if (kind === 'end' || !this.take(',')) this.close();
      this.emit(kind, name, 'if');
    }
  }
}

/**
 * Reads statements, each `expression` or `name = expression`, with `;` between them. A blank text has none.
 * @internal
 */
export function parse(text: string, holes?: ReadonlyMap<number, string>): Statement[] {
  return new Parser(tokenize(text, holes)).statements();
}

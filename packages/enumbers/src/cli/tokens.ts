import { ExpressionError } from './errors.js';

export interface Token {
  readonly kind: 'number' | 'name' | 'symbol' | 'end';
  readonly text: string;
  readonly position: number;
}

// A number token is generous, and the chosen type says what is wrong with it. It takes in a bracket, as in 0.1(6) and
// 1.234(56), and a bound, as in 1.5 ± 0.1.
const PLAIN = String.raw`\.?\d[\d_.]*(?:\([\d.]+\)|\[[\d.]+\])?(?:e[-+−]?\d[\d_]*)?`;
const PREFIXED = String.raw`0x[\da-f_.]*(?:p[-+−]?\d+)?|0[ob][\d_]*`;
const NUMBER = String.raw`${PREFIXED}|${PLAIN}(?:\s*(?:±|\+/-)\s*${PLAIN})?|(?:inf|infinity|s?nan\d*)(?!\w)`;
const TOKEN = new RegExp(String.raw`(\s+|#.*)|(${NUMBER})|([a-z_π]\w*)|(\*\*|[-+*/%^(),=−×÷])`, 'isy');

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['**', '^'],
  ['−', '-'],
  ['×', '*'],
  ['÷', '/'],
  ['π', 'pi'],
]);

/** The tokens of one line, and then one of the kind `end`. */
export function tokenize(line: string): Token[] {
  const tokens: Token[] = [];
  for (let position = 0; position < line.length; position = TOKEN.lastIndex) {
    TOKEN.lastIndex = position;
    const match = TOKEN.exec(line);
    if (!match) {
      const [found = ''] = line.slice(position, position + 2);
      const code = found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
      throw new ExpressionError(`Unexpected character ${JSON.stringify(found)} (U+${code}).`, position);
    }
    const [text, ignored, number, name] = match;
    if (ignored) continue;
    tokens.push({ kind: number ? 'number' : name ? 'name' : 'symbol', text: SPELLINGS.get(text) ?? text, position });
  }
  const last = tokens.at(-1);
  return [...tokens, { kind: 'end', text: '', position: last ? last.position + last.text.length : 0 }];
}

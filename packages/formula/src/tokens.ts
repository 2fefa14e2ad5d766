import { FormulaError } from './errors.js';

/** @internal */
export interface Token {
  /** A `hole` is the place of an interpolated value. */
  readonly kind: 'number' | 'name' | 'hole' | 'symbol' | 'end';
  readonly text: string;
  readonly position: number;
  /** Whether white space or a comment comes before it. */
  readonly isSpaced: boolean;
}

/** Stands in the text for an interpolated value. It is no part of any other token. */
export const HOLE = '$';

// A number token is generous, and the arithmetic says what is wrong with it. It takes in a bracket, as in 0.1(6) and
// 1.234(56), and a bound, as in 1.5 ± 0.1.
const PLAIN = '\\.?\\d[\\d_.]*(?:\\([\\d.]+\\)|\\[[\\d.]+\\])?(?:e[-+−]?\\d[\\d_]*)?';
const PREFIXED = '0x[\\da-f_.]*(?:p[-+−]?\\d+)?|0[ob][\\d_]*';
const NUMBER = `${PREFIXED}|${PLAIN}(?:\\s*(?:±|\\+/-)\\s*${PLAIN})?`;
const SYMBOL = '\\*\\*|!==|[<>=!]=|[-+*/%^(),;=<>!°−×÷≤≥≠]';
const TOKEN = /* @__PURE__ */ new RegExp(`(\\s+|#[^\\n\\r]*)|(${NUMBER})|${SYMBOL}`, 'iy');
// Not a literal, whose Unicode classes V8 would build twice on import: to check it, and to make it.
const NAME_START = '\\p{L}_';
const NAME = /* @__PURE__ */ new RegExp(`[${NAME_START}][${NAME_START}\\p{M}\\p{Nd}]*`, 'uy');
const SPECIAL_NUMBER = /^(?:inf|infinity|s?nan\d*)$/i;

const SPELLINGS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['**', '^'],
  ['−', '-'],
  ['×', '*'],
  ['÷', '/'],
  ['≤', '<='],
  ['≥', '>='],
  ['≠', '!='],
  ['π', 'pi'],
]);

/** What to write for the notation of other calculators and languages. */
const ADVICE: readonly (readonly [characters: string, advice: string])[] = [
  ['±', 'An uncertainty goes between two numbers, as in 1.5 ± 0.1.'],
  ['√', 'For a square root, write sqrt(…).'],
  ['⁰¹²³⁴⁵⁶⁷⁸⁹⁻', 'For a power, write ^, as in x^2.'],
  ['·⋅∙', 'For a product, write *.'],
  ['–—', 'For a minus sign, write -.'],
  ['[]{}', 'Group with ( and ).'],
  ['&', 'For "and", multiply the tests, as in (a < b) * (b < c).'],
  ['|', 'For a magnitude, write abs(…), and for "or", max(a < b, a < c).'],
  ['?', 'For a choice, write if(test, a, b).'],
  ['$€£¥', 'Leave out the currency sign.'],
];

function unexpectedCharacter(text: string, position: number): FormulaError {
  const [found = ''] = text.slice(position, position + 2);
  const code = found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  const advice = ADVICE.find(([characters]) => characters.includes(found))?.[1];
  return new FormulaError(
    `Unexpected character ${JSON.stringify(found)} (U+${code}).${advice ? ` ${advice}` : ''}`,
    position,
  );
}

/** The kind and text of what starts at `position`. White space and comments have no kind. */
function scan(text: string, position: number): [kind: Token['kind'] | undefined, text: string] {
  TOKEN.lastIndex = position;
  const match = TOKEN.exec(text);
  if (match) return [match[1] ? undefined : match[2] ? 'number' : 'symbol', match[0]];
  NAME.lastIndex = position;
  const name = NAME.exec(text)?.[0];
  if (name === undefined) throw unexpectedCharacter(text, position);
  return [SPECIAL_NUMBER.test(name) ? 'number' : 'name', name];
}

/** The tokens, and then one of the kind `end`. `holes` names the interpolated values by their positions. */
export function tokenize(text: string, holes?: ReadonlyMap<number, string>): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (let position = 0; position < text.length; ) {
    const hole = holes?.get(position);
    const [kind, found] = hole === undefined ? scan(text, position) : (['hole', HOLE] as const);
    if (kind) {
      tokens.push({ kind, text: hole ?? SPELLINGS.get(found) ?? found, position, isSpaced: position > end });
      end = position + found.length;
    }
    position += found.length;
  }
  tokens.push({ kind: 'end', text: '', position: end, isSpaced: false });
  return tokens;
}

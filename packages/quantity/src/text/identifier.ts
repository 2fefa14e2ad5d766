// Spells out a label.
import { ELLIPSIS, isExpression, type Label, type Numeral } from '../propagation/label.js';
import { formatQuantity } from './format.js';

const LONGEST = 120;

const PRECEDENCE: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ['+', 1],
  ['-', 1],
  ['*', 2],
  ['/', 2],
  ['^', 3],
]);
const ATOM = 4;

function shorten(text: string, longest: number): string {
  const characters = text.length > longest ? [...text] : [];
  if (characters.length <= longest) return text;
  return characters.slice(0, longest / 2 - 1).join('') + ELLIPSIS + characters.slice(-longest / 2).join('');
}

function precedenceOf(label: Label, text: string): number {
  if (isExpression(label))
    return (PRECEDENCE.get(label.operator) ?? ATOM) - (label.operator === '-' && !label.right ? 1 : 0);
  return /^-|[+±]\s/.test(text) ? 0 : typeof label === 'object' && text.includes('/') ? 2 : ATOM;
}

function operandText(label: Label, leastPrecedence: number): string {
  const text = spell(label);
  return precedenceOf(label, text) < leastPrecedence ? `(${text})` : text;
}

export function numeralText(label: Numeral): string {
  return 'text' in label ? label.text : shorten(formatQuantity(label.value, label.bound), LONGEST / 3);
}

function spell(label: Label): string {
  if (typeof label === 'string') return label;
  if (!isExpression(label)) return numeralText(label);
  const { operator, left, right } = label;
  const precedence = PRECEDENCE.get(operator);
  if (precedence === undefined) return `${operator}(${spell(left)}${right === undefined ? '' : `, ${spell(right)}`})`;
  if (right === undefined) return operator + operandText(left, ATOM);
  if (operator === '^') return `${operandText(left, ATOM)}^${operandText(right, ATOM)}`;
  return `${operandText(left, precedence)} ${operator} ${operandText(right, precedence + 1)}`;
}

/** A name in full; anything else in at most 120 characters. */
export function identifierOf(label: Label): string {
  return typeof label === 'string' ? label : shorten(spell(label), LONGEST);
}

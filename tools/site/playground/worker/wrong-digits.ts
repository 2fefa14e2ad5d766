import { EContext, EDecimal } from 'enumbers';
import type { Rival } from '../messages.js';

/** The true value is known to at least this many digits. */
export const TRUTH_DIGITS = 50;
/** An error this many digits down is not measured, as the truth's own rounding is near. */
const MEASURED_DIGITS = 40;
/** Every rival works to at least this many digits, so a shorter text stands for one that goes on in zeros. */
const LEAST_DIGITS = 15;

export interface Truth {
  readonly value: EDecimal;
  readonly isExact: boolean;
}

const magnitude = (x: EDecimal): bigint => x.exponent + BigInt(x.precision());

/** The index of the first significant digit that differs, among the first `count`; or -1. */
function firstDifference(x: EDecimal, truth: EDecimal, count: number): number {
  const digitsOf = (value: EDecimal): string => {
    const cut = EDecimal.from(value.abs(), EContext.forPrecision(count).withRounding('trunc'));
    return String(cut.mantissa).padEnd(count, '0');
  };
  const right = digitsOf(truth);
  return [...digitsOf(x)].findIndex((digit, index) => digit !== right[index]);
}

/** Marks the first digit that is not the true value's, and all after it. A last digit that is rightly rounded is right. */
function mark(text: string, x: EDecimal, truth: EDecimal): Pick<Rival, 'text' | 'wrong'> {
  const [, lead = '', body = '', exponent = ''] = /^(-?[0.]*)([\d.]*)(.*)/.exec(text) ?? [];
  const count = body.replace('.', '').length;
  const compared = Math.max(count, LEAST_DIGITS);
  if (x.eq(EDecimal.from(truth, EContext.forPrecision(compared)))) return { text };
  if (x.sign !== truth.sign || magnitude(x) !== magnitude(truth)) return { text, wrong: [0, text.length] };
  const first = firstDifference(x, truth, compared);
  if (first < 0) return { text };
  const zeros = '0'.repeat(Math.max(first + 1 - count, 0));
  const digits = body + (zeros && !text.includes('.') ? '.' : '') + zeros;
  const point = digits.indexOf('.');
  const start = lead.length + first + (point >= 0 && point <= first ? 1 : 0);
  return { text: lead + digits + exponent, wrong: [start, lead.length + digits.length] };
}

function remarkOn(x: EDecimal, { value, isExact }: Truth): string {
  const error = x.subtract(value, EContext.forPrecision(2)).abs();
  if (isExact && error.isZero()) return 'Right.';
  const isUnmeasured = error.isZero() || magnitude(value) - magnitude(error) > MEASURED_DIGITS;
  if (isUnmeasured && !isExact) return `Right to at least ${MEASURED_DIGITS} digits.`;
  // JavaScript writes 380 and 0.5, where a decimal of two digits is 3.8E+2 and 0.50.
  return `Off by about ${error.gt('1e-300') && error.lt('1e300') ? error.toDouble() : error}.`;
}

/** Holds the text of another arithmetic's result against the true value. */
export function judge(text: string, truth: Truth): Rival {
  const x = EDecimal.from(text);
  if (!x.isFinite()) return { text, wrong: [0, text.length], remark: 'The true value is a finite number.' };
  // A zero that is not proved has its bound as its exponent.
  if (!truth.isExact && truth.value.isZero() && (x.isZero() || magnitude(x) <= truth.value.exponent + 2n))
    return { text, remark: 'Right, as far as can be told.' };
  return { ...mark(text, x, truth.value), remark: remarkOn(x, truth) };
}

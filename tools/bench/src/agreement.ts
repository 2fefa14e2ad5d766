import { readBinary, readDecimal, readFraction } from './scaled.js';

/** Results are equal text, or numbers (several, if parted by spaces) that are equal whatever their trailing zeros or terms. */
export type Spelling = 'text' | 'decimal' | 'binary' | 'fraction';

export interface Standard {
  readonly spelling: Spelling;
  /** The precision at which a result may be one unit off in the last place. Without it, results must be equal. */
  readonly ulpAt?: number | undefined;
}

type Verdict = 'equal' | 'near' | 'wrong';

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function judgeNumber(expected: string, actual: string, { spelling, ulpAt }: Standard): Verdict {
  const [read, radix] = spelling === 'binary' ? [readBinary, 2] : [readDecimal, 10];
  const [x, y] = [read(expected), read(actual)];
  const common = Math.min(x.exponent, y.exponent);
  const power = (exponent: number): bigint => BigInt(radix) ** BigInt(exponent - common);
  const distance = magnitude(x.coefficient * power(x.exponent) - y.coefficient * power(y.exponent));
  if (distance === 0n) return 'equal';
  if (ulpAt === undefined || x.coefficient === 0n) return 'wrong';
  const lastPlace = x.exponent + magnitude(x.coefficient).toString(radix).length - ulpAt;
  return lastPlace >= common && distance <= power(lastPlace) ? 'near' : 'wrong';
}

function judgeFraction(expected: string, actual: string): Verdict {
  const [x, y] = [readFraction(expected), readFraction(actual)];
  return x.numerator * y.denominator === y.numerator * x.denominator ? 'equal' : 'wrong';
}

function judge(expected: string, actual: string, standard: Standard): Verdict {
  if (expected === actual) return 'equal';
  if (standard.spelling === 'text') return 'wrong';
  if (standard.spelling === 'fraction') return judgeFraction(expected, actual);
  const [xs, ys] = [expected.split(' '), actual.split(' ')];
  if (xs.length !== ys.length) return 'wrong';
  const verdicts = new Set(xs.map((x, i) => judgeNumber(x, ys[i] as string, standard)));
  return verdicts.has('wrong') ? 'wrong' : verdicts.has('near') ? 'near' : 'equal';
}

function shorten(text: string): string {
  return text.length <= 100 ? text : `${text.slice(0, 48)}…${text.slice(-48)}`;
}

/** Counts the results that are a unit off where the standard allows that, and throws at any other difference. */
export function checkAgreement(
  library: string,
  expected: readonly string[],
  actual: readonly string[],
  standard: Standard,
): number {
  if (expected.length === 0 || actual.length !== expected.length) {
    throw new Error(`${library} gave ${actual.length} results for ${expected.length} operands.`);
  }
  let near = 0;
  for (const [i, wanted] of expected.entries()) {
    const given = actual[i] as string;
    const verdict = judge(wanted, given, standard);
    if (verdict === 'wrong') {
      throw new Error(`${library} disagrees on result ${i}: ${shorten(given)} against ${shorten(wanted)}.`);
    }
    if (verdict === 'near') near++;
  }
  return near;
}

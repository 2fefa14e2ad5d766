/** coefficient × radix^exponent. Results are read into this by code that owes nothing to any library under test. */
export interface Scaled {
  readonly coefficient: bigint;
  readonly exponent: number;
}

export function readHex(text: string): bigint {
  return text.startsWith('-') ? -BigInt('0x' + text.slice(1)) : BigInt('0x' + text);
}

export function readDecimal(text: string): Scaled {
  const [, whole, fraction = '', exponent = '0'] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (whole === undefined) throw new SyntaxError(`"${text.slice(0, 40)}" is not a decimal number.`);
  return { coefficient: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

export function readBinary(text: string): Scaled {
  const [, digits, exponent] = /^(-?[\da-f]+)p(-?\d+)$/.exec(text) ?? [];
  if (digits === undefined) throw new SyntaxError(`"${text.slice(0, 40)}" is not a binary float.`);
  return { coefficient: readHex(digits), exponent: Number(exponent) };
}

export function readFraction(text: string): { numerator: bigint; denominator: bigint } {
  const [, numerator, denominator = '1'] = /^(-?\d+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  if (numerator === undefined) throw new SyntaxError(`"${text.slice(0, 40)}" is not a fraction.`);
  return { numerator: BigInt(numerator), denominator: BigInt(denominator) };
}

// Errors in decimal.js's words, since programs match on them.

/** The most that decimal.js takes as a count of digits or places. */
export const MOST_DIGITS = 1e9;

export function decimalError(message: string): Error {
  return new Error(`[DecimalError] ${message}`);
}

export function invalidArgument(value: unknown, label: string = ''): Error {
  const start = `Invalid argument: ${label}`;
  try {
    // Unlike a template, this asks `valueOf` first, as decimal.js does.
    return decimalError(start + value);
  } catch {
    return decimalError(start + String(value));
  }
}

export function checkWhole(value: unknown, least: number, most: number, label?: string): number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return value as number;
  throw invalidArgument(value, label);
}

export function checkDigits(value: unknown, least: number): number {
  return checkWhole(value, least, MOST_DIGITS);
}

// LiteDecimal words its own errors: core's account of a value would add a fifth to its size.

/** A value as text, shortened. An object is not asked for its own text, which may be long or throw. */
export function show(value: unknown): string {
  if (Object(value) === value) return 'this object';
  const text = String(value).replace(/^(.{40}).+/s, '$1…');
  return typeof value === 'string' ? `"${text}"` : text;
}

/** The error for a bad argument: a RangeError if it has the right `type`, and otherwise a TypeError. */
export function badArgument(name: string, expected: string, value: unknown, type: string): Error {
  const Kind = typeof value === type ? RangeError : TypeError;
  return new Kind(`${name} must be ${expected}, not ${show(value)}.`);
}

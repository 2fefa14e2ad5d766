import { ERational, fromRadixString, rootToPlaces, toRadixString } from '@enumbers/rational';

const functions = {
  from: ERational.from,
  rootToPlaces,
  fromRadixString: (text, radix) => fromRadixString(text, +radix),
  toRadixString: (x, radix) => toRadixString(x, +radix),
  toRadixPlaces: (x, radix, places, rounding) => toRadixString(x, +radix, { places: +places, rounding }),
  toRadixPrecision: (x, radix, digits, rounding) => toRadixString(x, +radix, { precision: +digits, rounding }),
};

export function implementation({ op, args: [first, ...rest] }) {
  if (op in functions) return { result: String(functions[op](first, ...rest)) };
  const result = ERational.fromString(first)[op](...rest);
  if (op.endsWith('Bits')) return { result: result.toString(16).padStart(op === 'toDoubleBits' ? 16 : 8, '0') };
  return { result: Array.isArray(result) ? result.join(' ') : String(result) };
}

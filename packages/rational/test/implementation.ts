import { ERational } from '@enumbers/rational';

export function implementation({ op, args: [first, ...rest] }) {
  if (op === 'from') return { result: String(ERational.from(first)) };
  const result = ERational.fromString(first)[op](...rest);
  if (op.endsWith('Bits')) return { result: result.toString(16).padStart(op === 'toDoubleBits' ? 16 : 8, '0') };
  return { result: Array.isArray(result) ? result.join(' ') : String(result) };
}

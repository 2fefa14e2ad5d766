import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The call durations of the telco billing benchmark, in seconds, from `real/telco-bench.b` under `root`. */
export function readTelcoCalls(root: string): number[] {
  const bytes = readFileSync(join(root, 'real', 'telco-bench.b'));
  if (bytes.length % 8 !== 0) throw new SyntaxError('The telco file must hold whole 8-byte durations.');
  return Array.from({ length: bytes.length / 8 }, (_, index) => Number(bytes.readBigUInt64BE(8 * index)));
}

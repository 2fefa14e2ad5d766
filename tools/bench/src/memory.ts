import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const WORKER: string = fileURLToPath(new URL('memory-worker.js', import.meta.url));

export interface Memory {
  /** The heap that a million parsed prices take in each library, leanest first. */
  readonly prices: readonly { readonly library: string; readonly bytes: number }[];
  /** The heap that we still hold after huge operations whose results were dropped. */
  readonly cacheBytes: number;
}

function bytesLeftBy(...work: string[]): number {
  return Number(execFileSync(process.execPath, ['--expose-gc', WORKER, ...work], { encoding: 'utf8' }));
}

export function measureMemory(libraries: readonly string[]): Memory {
  const prices = libraries.map((library) => ({ library, bytes: bytesLeftBy('prices', library) }));
  return { prices: prices.sort((a, b) => a.bytes - b.bytes), cacheBytes: bytesLeftBy('caches') };
}

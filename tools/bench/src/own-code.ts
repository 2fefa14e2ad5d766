let copies: number = 0;

/**
 * Compiles the source of a function anew. Closures of one piece of source share what the engine learns about them, so a
 * loop or a call that served several rows would stop being inlined. The count defeats the engine's cache of source text.
 */
export function ownCode<F>(source: string): F {
  return new Function(`return ${source}; // ${copies++}`)();
}

const MOST_CACHED = 64;

/** The value under a key, made on first use. A full cache starts again, so that it stays bounded. */
export function remember<T>(cache: Map<string, T>, key: string, make: () => T): T {
  let value = cache.get(key);
  if (value === undefined) {
    value = make();
    if (cache.size > MOST_CACHED) cache.clear();
    cache.set(key, value);
  }
  return value;
}

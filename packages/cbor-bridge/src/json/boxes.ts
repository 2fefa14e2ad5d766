// `Number`, `String`, `Boolean` and `BigInt` objects of any realm, which JSON takes for their primitives.
const BOXES: readonly { readonly name: string; readonly prototype: { valueOf(): unknown } }[] = [
  Number,
  String,
  Boolean,
  BigInt,
];

/** The primitive inside a box, whatever its own methods say; any other value as it is. */
function contentsOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Object]') return value;
  for (const { name, prototype } of BOXES) {
    if (tag !== `[object ${name}]` && !Object.prototype.isPrototypeOf.call(prototype, value)) continue;
    try {
      return prototype.valueOf.call(value);
    } catch {
      // It only looks like one.
    }
  }
  return value;
}

export function primitiveType(value: unknown): string {
  return typeof contentsOf(value);
}

/** What `JSON.stringify` makes of a box: a number or a string is converted by its own methods. */
export function unboxed(value: unknown): unknown {
  const contents = contentsOf(value);
  return typeof contents === 'number' ? Number(value) : typeof contents === 'string' ? String(value) : contents;
}

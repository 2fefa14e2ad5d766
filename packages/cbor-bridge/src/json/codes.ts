// The readers scan bytes, which V8 reads several times faster than the characters of a string.

// Every runtime has this, but it is not part of the language's own declarations.
declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): { read: number; written: number } };

/** Stands for every character from here up. None of them is part of the grammar. */
export const OTHER = 127;

// A loop is faster than a call of the encoder below this length.
const SHORTEST_ENCODED = 40;
const SHARED_SIZE = 16_384;

let shared: Uint8Array | undefined;
let encoder: InstanceType<typeof TextEncoder> | undefined;

/** A byte for each UTF-16 code unit and then a 0, which ends any token. The next call may overwrite them. */
export function codesOf(text: string): Uint8Array {
  const { length } = text;
  shared ??= new Uint8Array(SHARED_SIZE);
  const codes = length < SHARED_SIZE ? shared : new Uint8Array(length + 1);
  if (length < SHORTEST_ENCODED || !copyASCII(text, codes)) {
    for (let index = 0; index < length; index++) codes[index] = Math.min(text.charCodeAt(index), OTHER);
  }
  codes[length] = 0;
  return codes;
}

function copyASCII(text: string, codes: Uint8Array): boolean {
  // Jest's jsdom has no encoder.
  if (typeof TextEncoder !== 'function') return false;
  encoder ??= new TextEncoder();
  const { read, written } = encoder.encodeInto(text, codes);
  return read === text.length && written === read;
}

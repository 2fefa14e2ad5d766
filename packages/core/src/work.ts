// Checks that are cheap enough for every step, and refuse oversized work before it starts.
import { LimitError } from './errors.js';
import { checkProduct } from './limits.js';

/**
 * The product of integers of any sign, refused when it would be past the size limit.
 * @internal
 */
export function checkedProduct(a: bigint, b: bigint): bigint {
  checkProduct(a, b);
  return a * b;
}

// A product and its remainder take time that grows about as the 1.5th power of their length. This much of that is a
// power whose exponent and modulus both have 65,536 bits, which takes a minute or two.
const MOST_WORK = 2 ** 40;

/**
 * Refuses a modular power that would take many minutes.
 * @internal
 */
export function checkModularWork(exponentBits: number, modulusBits: number): void {
  if (exponentBits * modulusBits * Math.sqrt(modulusBits) <= MOST_WORK) return;
  throw new LimitError(
    `This needs a ${Math.ceil(exponentBits)}-bit power modulo a ${modulusBits}-bit number, which would take too long. Use smaller operands.`,
  );
}

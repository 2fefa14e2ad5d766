// A fast path for arrays of nothing but everyday numbers, such as prices or coordinates. It gives the writer's text, or declines.
import { EDecimal } from '@enumbers/edecimal';
import { EInteger } from '@enumbers/integer';
import { LONGEST_SPELLING, spell } from './digits.js';

// Nearly every runtime has this, but it is not part of the language's own declarations.
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const COMMA = 44;
const OPEN_BRACKET = 91;
const CLOSE_BRACKET = 93;

// Fewer items do not pay for a call of the decoder.
const FEWEST_ITEMS = 12;
// A refusal is repeated for each level of arrays, so those are few.
const MOST_LEVELS = 3;
const SIZE = 16_384;
/** Up to here, there is room for a number and the punctuation round it. */
const FULL: number = SIZE - LONGEST_SPELLING - 4 * MOST_LEVELS;

class ArrayWriter {
  private readonly buffer: ArrayBuffer = new ArrayBuffer(SIZE);
  private readonly bytes: DataView = new DataView(this.buffer);
  private readonly decoder: InstanceType<typeof TextDecoder> = new TextDecoder();
  private done: string = '';

  write(array: readonly unknown[], levels: number): string | undefined {
    const end = this.putArray(array, 0, levels);
    if (end >= 0) this.flush(end);
    const { done } = this;
    this.done = '';
    return end < 0 ? undefined : done;
  }

  /** Like `putItem`, this gives the index after what it wrote, or -1. */
  private putArray(array: readonly unknown[], start: number, levels: number): number {
    const { bytes } = this;
    const { length } = array;
    if (levels === 0 || length === 0) return -1;
    let at = start;
    for (let index = 0; index < length; index++) {
      if (at > FULL) at = this.flush(at);
      bytes.setUint8(at, index === 0 ? OPEN_BRACKET : COMMA);
      at = this.putItem(array[index], at + 1, levels);
      if (at < 0) return -1;
    }
    bytes.setUint8(at, CLOSE_BRACKET);
    return at + 1;
  }

  private putItem(item: unknown, start: number, levels: number): number {
    if (Array.isArray(item)) return 'toJSON' in item ? -1 : this.putArray(item, start, levels - 1);
    if (item instanceof EDecimal)
      return typeof item.expo === 'number' ? spell(this.bytes, start, item.coef, 0 - item.expo) : -1;
    if (item instanceof EInteger) return spell(this.bytes, start, item.value, 0);
    return typeof item === 'bigint' || Number.isSafeInteger(item) ? spell(this.bytes, start, item as number, 0) : -1;
  }

  private flush(end: number): 0 {
    this.done += this.decoder.decode(new Uint8Array(this.buffer, 0, end));
    return 0;
  }
}

/** Absent while it is in use, as a getter may start another write. */
let spare: ArrayWriter | undefined;

/** The text of an array with no indentation, nested at most `levels` deep. */
export function numberArrayText(array: readonly unknown[], levels: number): string | undefined {
  // Jest's jsdom has no decoder.
  if (array.length < FEWEST_ITEMS || typeof TextDecoder !== 'function') return undefined;
  const writer = spare ?? new ArrayWriter();
  spare = undefined;
  const text = writer.write(array, Math.min(levels, MOST_LEVELS));
  spare = writer;
  return text;
}

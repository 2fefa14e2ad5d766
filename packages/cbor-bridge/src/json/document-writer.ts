// The walk of JSON.stringify, with numbers of its own, on a list in place of the call stack.
import { type ExactSource, exactValue, LimitError, PrecisionRequiredError } from '@enumbers/core';
import { describe, isExactSource } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { EInteger } from '@enumbers/integer';
import { Members } from './members.js';
import type { Replacer } from './options.js';

// Joining in batches lets the small strings die young. Kept to the end, they nearly doubled the time of a write.
const PIECES_PER_JOIN = 1024;
// Down to this depth, looking through the open containers for a cycle is faster than keeping them in a set.
const SHALLOW = 16;
const MOST_LABELS = 1024;

export interface WriterSettings {
  readonly replace: Exclude<Replacer, readonly unknown[]> | undefined;
  readonly onlyKeys: readonly string[] | undefined;
  readonly indent: string;
  readonly maxDepth: number;
}

/** The primitive in a `Number`, `String`, `Boolean` or `BigInt` object of any realm; any other value as it is. */
export function unboxed(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const kind = Object.prototype.toString.call(value);
  if (kind === '[object Number]') return Number(value);
  if (kind === '[object String]') return String(value);
  return kind === '[object Boolean]' || kind === '[object BigInt]' ? value.valueOf() : value;
}

/** An object from `JSON.rawJSON`, where the runtime has that. */
function isRawJSON(value: object): value is { rawJSON: string } {
  return (JSON as { isRawJSON?: (value: object) => boolean }).isRawJSON?.(value) ?? false;
}

export class DocumentWriter {
  private readonly settings: WriterSettings;
  /** The arrays and objects being written, outermost first. */
  private readonly open: Members[] = [];
  private readonly deepAncestors: Set<object> = new Set();
  /** Keys as they are written, since records repeat them. */
  private readonly labels: Map<string, string> = new Map();

  constructor(settings: WriterSettings) {
    this.settings = settings;
  }

  write(root: unknown): string | undefined {
    const first = this.render({ '': root }, '');
    if (typeof first !== 'object') return first;
    const pieces: string[] = [this.enter(first)];
    let text = '';
    let isEmpty = true;
    for (let members = this.open.at(-1); members !== undefined; members = this.open.at(-1)) {
      if (pieces.length >= PIECES_PER_JOIN) text += pieces.splice(0).join('');
      if (!members.advance()) {
        this.open.pop();
        if (this.open.length >= SHALLOW) this.deepAncestors.delete(members.holder);
        pieces.push((isEmpty ? '' : this.newLine()) + (members.isArray ? ']' : '}'));
        isEmpty = false;
        continue;
      }
      const member = this.render(members.holder, members.key);
      if (member === undefined && !members.isArray) continue;
      const label = members.isArray ? '' : this.label(members.key as string);
      const lead = (isEmpty ? '' : ',') + this.newLine() + label;
      isEmpty = typeof member === 'object';
      pieces.push(lead + (typeof member === 'object' ? this.enter(member) : (member ?? 'null')));
    }
    return text + pieces.join('');
  }

  private label(key: string): string {
    let label = this.labels.get(key);
    if (label === undefined) {
      label = JSON.stringify(key) + (this.settings.indent ? ': ' : ':');
      if (this.labels.size < MOST_LABELS) this.labels.set(key, label);
    }
    return label;
  }

  private isOpen(container: object): boolean {
    const { open } = this;
    for (let depth = Math.min(open.length, SHALLOW); depth-- > 0; ) if (open[depth]?.holder === container) return true;
    return open.length > SHALLOW && this.deepAncestors.has(container);
  }

  private newLine(): string {
    const { indent } = this.settings;
    return indent && `\n${indent.repeat(this.open.length)}`;
  }

  private enter(container: object): string {
    const { maxDepth, onlyKeys } = this.settings;
    if (this.isOpen(container)) throw new TypeError(this.refusal(container, 'it contains itself'));
    if (this.open.length >= maxDepth) {
      throw new LimitError(
        this.refusal(container, `it is nested more than ${maxDepth} deep. Raise maxDepth to write it`),
      );
    }
    const members = new Members(container, onlyKeys);
    this.open.push(members);
    if (this.open.length > SHALLOW) this.deepAncestors.add(container);
    return members.isArray ? '[' : '{';
  }

  /** A member's text; or the array or object to write for it; or undefined if JSON leaves it out. */
  private render(holder: Record<string, unknown>, key: string | number): string | object | undefined {
    let value = holder[key];
    if ((typeof value === 'object' || typeof value === 'function') && value !== null && !isExactSource(value)) {
      const { toJSON } = value as { toJSON?: unknown };
      if (typeof toJSON === 'function') value = toJSON.call(value, `${key}`);
    }
    if (this.settings.replace) value = this.settings.replace.call(holder, `${key}`, value);
    if (isExactSource(value)) return this.exactText(value);
    value = unboxed(value);
    switch (typeof value) {
      case 'number':
        if (!Number.isFinite(value)) throw this.notFinite(value);
        return Object.is(value, -0) ? '-0' : `${value}`;
      case 'bigint':
      case 'boolean':
        return `${value}`;
      case 'string':
        return JSON.stringify(value);
      case 'object':
        return value === null ? 'null' : isRawJSON(value) ? value.rawJSON : value;
      default:
        return undefined;
    }
  }

  private exactText(value: ExactSource): string {
    if (value instanceof EDecimal ? value.isFinite() : value instanceof EInteger) return value.toString();
    if (value[exactValue]().kind !== 'finite') throw this.notFinite(value);
    try {
      return EDecimal.from(value).toString();
    } catch (error) {
      if (!(error instanceof PrecisionRequiredError)) throw error;
      const advice = 'Round it with EDecimal.from(value, ctx), or have a replacer write it as a string';
      throw new PrecisionRequiredError(this.refusal(value, `its decimal digits do not end. ${advice}`));
    }
  }

  private notFinite(value: unknown): RangeError {
    return new RangeError(this.refusal(value, 'JSON numbers are finite. Have a replacer write a string or null'));
  }

  private refusal(value: unknown, cause: string): string {
    const path = this.open.map(({ key, isArray }) => (isArray ? `[${key}]` : `.${key}`)).join('');
    return `Cannot write ${describe(value)}${path && ` at ${describe(`$${path}`)}`} as JSON: ${cause}.`;
  }
}

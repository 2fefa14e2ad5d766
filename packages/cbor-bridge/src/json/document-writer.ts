// The walk of JSON.stringify, with numbers of its own, on a list in place of the call stack.
import { type ExactSource, LimitError, PrecisionRequiredError } from '@enumbers/core';
import { describe, isExactSource } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { EInteger } from '@enumbers/integer';
import { unboxed } from './boxes.js';
import { Members } from './members.js';
import { numberArrayText } from './number-arrays.js';
import type { Replacer } from './options.js';
import { PlainDigits } from './plain-decimals.js';

// Joining in batches lets the small strings die young. Kept to the end, they nearly doubled the time of a write.
const BATCH = 8192;
// Down to this depth, looking through the open containers for a cycle is faster than keeping them in a set.
const SHALLOW = 16;

export interface WriterSettings {
  readonly replace: Exclude<Replacer, readonly unknown[]> | undefined;
  readonly onlyKeys: readonly string[] | undefined;
  readonly indent: string;
  readonly nonFinite: boolean;
  readonly maxDepth: number;
}

/** An object from `JSON.rawJSON`, where the runtime has that. */
function isRawJSON(value: object): value is { rawJSON: string } {
  return (JSON as { isRawJSON?: (value: object) => boolean }).isRawJSON?.(value) ?? false;
}

// It finds more than must be escaped, which only sends those strings the slower way.
const MAY_NEED_ESCAPE = /[^ !#-[\]-\ud7ff]/;
// Past this length, the engine's own scan is faster than the pattern.
const LONGEST_TESTED = 200;

function quoted(text: string): string {
  return text.length > LONGEST_TESTED || MAY_NEED_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

const MOST_LABELS = 1024;
const LONGEST_LABEL = 64;
/** Keys as they are written, since records repeat them. */
const labels: Map<string, string> = /* @__PURE__ */ new Map();

function labelOf(key: string): string {
  let label = labels.get(key);
  if (label === undefined) {
    label = `${quoted(key)}:`;
    if (labels.size < MOST_LABELS && key.length <= LONGEST_LABEL) labels.set(key, label);
  }
  return label;
}

export class DocumentWriter {
  private readonly settings: WriterSettings;
  /** The arrays and objects being written, outermost first. */
  private readonly open: Members[] = [];
  private readonly knownBreaks: (readonly [string, string])[] = [];
  private deepAncestors: Set<object> | undefined;

  constructor(settings: WriterSettings) {
    this.settings = settings;
  }

  write(root: unknown): string | undefined {
    const first = this.render({ '': root }, '', root);
    if (typeof first !== 'object') return first;
    const { open } = this;
    const { indent } = this.settings;
    let members = this.enter(first);
    let done = '';
    let text = members.isArray ? '[' : '{';
    let newLine = indent && `\n${indent}`;
    let separator = `,${newLine}`;
    let isEmpty = true;
    for (;;) {
      if (text.length > BATCH) {
        // Reading a character makes V8 join the pieces.
        if (text.charCodeAt(0) >= 0) done += text;
        text = '';
      }
      if (members.advance()) {
        const { holder, key } = members;
        // Two lookups, so that V8 keeps the one for arrays fast.
        const member = this.render(holder, key, typeof key === 'number' ? holder[key] : holder[key]);
        if (member === undefined && typeof key === 'string') continue;
        text += isEmpty ? newLine : separator;
        if (typeof key === 'string') text += indent === '' ? labelOf(key) : `${labelOf(key)} `;
        isEmpty = typeof member === 'object';
        if (typeof member !== 'object') {
          text += member ?? 'null';
          continue;
        }
        members = this.enter(member);
        text += members.isArray ? '[' : '{';
        if (indent !== '') [newLine, separator] = this.breaks();
      } else {
        open.pop();
        if (open.length >= SHALLOW) this.deepAncestors?.delete(members.holder);
        if (indent !== '') [newLine, separator] = this.breaks();
        if (!isEmpty) text += newLine;
        text += members.isArray ? ']' : '}';
        if (open.length === 0) return done + text;
        members = open[open.length - 1] as Members;
        isEmpty = false;
      }
    }
  }

  private isOpen(container: object): boolean {
    const { open } = this;
    for (let depth = Math.min(open.length, SHALLOW); depth-- > 0; ) if (open[depth]?.holder === container) return true;
    return open.length > SHALLOW && this.deepAncestors?.has(container) === true;
  }

  /** What comes before the first member, and before each other one, at the present depth. */
  private breaks(): readonly [string, string] {
    const depth = this.open.length;
    if (this.knownBreaks[depth] === undefined) {
      const newLine = `\n${this.settings.indent.repeat(depth)}`;
      this.knownBreaks[depth] = [newLine, `,${newLine}`];
    }
    return this.knownBreaks[depth];
  }

  private enter(container: object): Members {
    const { maxDepth, onlyKeys } = this.settings;
    if (this.isOpen(container)) throw new TypeError(this.refusal(container, 'it contains itself'));
    if (this.open.length >= maxDepth) {
      throw new LimitError(
        this.refusal(container, `it is nested more than ${maxDepth} deep. Raise maxDepth to write it`),
      );
    }
    const members = new Members(container, onlyKeys);
    this.open.push(members);
    if (this.open.length > SHALLOW) {
      this.deepAncestors ??= new Set();
      this.deepAncestors.add(container);
    }
    return members;
  }

  /** A member's text; or the array or object to write for it; or undefined if JSON leaves it out. */
  private render(holder: Record<string, unknown>, key: string | number, member: unknown): string | object | undefined {
    const { replace } = this.settings;
    let value = member;
    if ((typeof value === 'object' || typeof value === 'function') && value !== null) {
      if (replace === undefined && value instanceof EDecimal) return this.decimalText(value);
      if (replace === undefined && value instanceof EInteger) return value.toString();
      const { toJSON } = value as { toJSON?: unknown };
      if (typeof toJSON === 'function' && !isExactSource(value)) value = toJSON.call(value, `${key}`);
    }
    return this.textOf(replace ? replace.call(holder, `${key}`, value) : value);
  }

  private textOf(value: unknown): string | object | undefined {
    if (typeof value === 'string') return quoted(value);
    if (typeof value === 'number') {
      if (!Number.isFinite(value)) this.checkNonFinite(value);
      return Object.is(value, -0) ? '-0' : `${value}`;
    }
    if (value === null || typeof value === 'boolean' || typeof value === 'bigint') return `${value}`;
    if (Array.isArray(value)) return this.arrayText(value) ?? value;
    if (isExactSource(value)) return this.decimalText(this.decimalOf(value));
    if (typeof value !== 'object') return undefined;
    if (isRawJSON(value)) return value.rawJSON;
    const inner = unboxed(value);
    if (inner === value) return value;
    return value instanceof PlainDigits ? (inner as string) : this.textOf(inner);
  }

  private arrayText(array: readonly unknown[]): string | undefined {
    const { replace, indent, maxDepth } = this.settings;
    return replace || indent ? undefined : numberArrayText(array, maxDepth - this.open.length);
  }

  private decimalText(value: EDecimal): string {
    if (value.isFinite()) return value.toString();
    this.checkNonFinite(value);
    return value.isNaN() ? 'NaN' : value.toString();
  }

  private decimalOf(value: ExactSource): EDecimal {
    try {
      return EDecimal.from(value);
    } catch (error) {
      if (!(error instanceof PrecisionRequiredError)) throw error;
      const advice = 'Round it with EDecimal.from(value, ctx), or have a replacer write it as a string';
      throw new PrecisionRequiredError(this.refusal(value, `its decimal digits do not end. ${advice}`));
    }
  }

  private checkNonFinite(value: unknown): void {
    if (this.settings.nonFinite) return;
    const advice = 'Have a replacer write a string or null, or set nonFinite for a reader such as Python';
    throw new RangeError(this.refusal(value, `JSON numbers are finite. ${advice}`));
  }

  private refusal(value: unknown, cause: string): string {
    const path = this.open.map(({ key, isArray }) => (isArray ? `[${key}]` : `.${key}`)).join('');
    return `Cannot write ${describe(value)}${path && ` at ${describe(`$${path}`)}`} as JSON: ${cause}.`;
  }
}

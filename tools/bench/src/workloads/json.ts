import { type Job, type Preparer, unary, type Workload } from '../job.js';

/** The text of every number in a document, in order. */
function numbersIn(value: unknown, isNumber: (value: object) => boolean): string[] {
  if (typeof value === 'number') return [String(value)];
  if (typeof value !== 'object' || value === null) return [];
  return isNumber(value) ? [String(value)] : Object.values(value).flatMap((member) => numbersIn(member, isNumber));
}

interface JsonLibrary {
  parse(text: string): unknown;
  stringify(document: unknown): string | undefined;
  isNumber(value: object): boolean;
}

function prepare(job: Job, { parse, stringify, isNumber }: JsonLibrary): Workload {
  const show = (document: unknown): string => numbersIn(document, isNumber).join(' ');
  if (job.operation === 'parse') return unary(job, String, parse, show);
  // None of the strings holds a digit.
  return unary(job, parse, stringify, (text) => text?.match(/-?\d[\d.]*(?:e[+-]?\d+)?/gi)?.join(' ') ?? '');
}

/** The least that keeps a number's digits and tells it from a string. */
class NumberText {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

export const preparers: Record<string, Preparer> = {
  enumbers: async (job) => {
    const { parseJSON, stringifyJSON } = await import('@enumbers/cbor-bridge');
    const { EDecimal } = await import('@enumbers/edecimal');
    const { EInteger } = await import('@enumbers/integer');
    return prepare(job, {
      parse: parseJSON,
      stringify: stringifyJSON,
      isNumber: (value) => value instanceof EDecimal || value instanceof EInteger,
    });
  },
  'lossless-json': async (job) => {
    const { parse, stringify, isLosslessNumber } = await import('lossless-json');
    return prepare(job, { parse, stringify, isNumber: isLosslessNumber });
  },
  'json-bigint': async (job) => {
    const { parse, stringify } = (await import('json-bigint')).default;
    // It has its own copy of bignumber.js, whose values carry this mark.
    return prepare(job, { parse, stringify, isNumber: (value) => '_isBigNumber' in value });
  },
  'json-custom-numbers': async (job) => {
    const { parse, stringify } = await import('json-custom-numbers');
    const read = (_: unknown, text: string): NumberText => new NumberText(text);
    const write = (_: string, value: unknown): string | undefined =>
      value instanceof NumberText ? value.text : undefined;
    return prepare(job, {
      parse: (text) => parse(text, undefined, read),
      stringify: (document) => stringify(document, undefined, undefined, write),
      isNumber: (value) => value instanceof NumberText,
    });
  },
};

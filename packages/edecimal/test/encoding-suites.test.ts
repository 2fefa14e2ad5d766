import { decNumberOnly, readBSONDecimal128, readDecTests, suitesFolder } from '@enumbers/conformance-vectors/suites';
import { EContext, EDecimal } from '@enumbers/edecimal';
import { decodeBID, decodeDPD, encodeBID, encodeDPD } from '@enumbers/edecimal/encoding';
import { describe, expect, test } from 'vitest';
import { expectConformance } from '../../conformance-vectors/test/expect-conformance.js';
import { outcomeOf } from '../../context/test/vector-context.js';
import { operations } from './implementation.js';

const root = suitesFolder();

/** Splits `#hex` (encoded bytes) and `64#text` (a number as that format holds it). */
function split(text) {
  const [width, rest] = text.split('#');
  return width === '' ? { width: rest.length * 4, hex: rest } : { width: Number(width), digits: rest };
}

function read(text, ctx = undefined) {
  if (!text.includes('#')) return EDecimal.fromString(text, ctx);
  const { width, hex, digits } = split(text);
  const value = decodeDPD(hex ? Buffer.from(hex, 'hex') : encodeDPD(digits, width));
  return ctx ? EDecimal.from(value, ctx) : value;
}

function spell(value, width) {
  return `#${Buffer.from(encodeDPD(value, width)).toString('hex')}`;
}

function implementation(vector) {
  const { op, args, result } = vector;
  return outcomeOf(vector, (ctx) => {
    const value = op === 'apply' ? read(args[0], ctx) : operations[op](...args.map((text) => read(text)), ctx);
    if (!result.includes('#')) return value;
    // Storing a result is a step of its own, which raises Clamped if it moves the exponent.
    const { width } = split(result);
    const store = EContext[`Decimal${width}`].withBlankFlags();
    const stored = EDecimal.from(value, store);
    ctx.flags |= store.flags & EContext.FlagClamped;
    expect(decodeDPD(encodeDPD(value, width))).toEqual(stored);
    return spell(value, width);
  });
}

// The copy operations keep the redundant bits of a non-canonical operand. A number has none, so for them the expected
// bits are made canonical, which is the step that the `canonical` cases check.
function withCanonicalResult(vector) {
  const { op, result } = vector;
  if (!result.includes('#')) return vector;
  const { width, hex } = split(result);
  return { ...vector, result: hex && !op.startsWith('copy') ? result.toLowerCase() : spell(read(result), width) };
}

describe.skipIf(!root)('public suites for the encodings (need ENUMBERS_SUITES)', () => {
  test('the decTest cases with encoded operands or results', () => {
    const cases = readDecTests(root, 'dectest').filter(
      (vector) => !decNumberOnly(vector) && [...vector.args, vector.result].some((text) => text?.includes('#')),
    );
    expect(cases).toHaveLength(1519);
    expectConformance('dectest encodings', cases.map(withCanonicalResult), implementation);
  });

  test('the values of the BSON corpus', () => {
    const { valid } = readBSONDecimal128(root);
    expect(valid).toHaveLength(605);
    expect(valid.filter(({ lossy }) => lossy)).toHaveLength(8);
    for (const { description, bytes, text, otherText, lossy } of valid) {
      const value = decodeBID(bytes);
      // BSON prints every NaN alike.
      expect(value.isNaN() ? 'NaN' : value.toString(), description).toBe(text);
      if (otherText) expect(encodeBID(EDecimal.fromString(otherText), 128), description).toEqual(bytes);
      if (!lossy) expect(encodeBID(EDecimal.fromString(text), 128), description).toEqual(bytes);
      if (!lossy || value.isNaN()) expect(encodeBID(value, 128), description).toEqual(bytes);
    }
  });

  test('the text that the BSON corpus refuses', () => {
    const { refused } = readBSONDecimal128(root);
    expect(refused).toHaveLength(131);
    for (const text of refused) {
      expect(() => encodeBID(EDecimal.fromString(text), 128), text).toThrow(/Cannot read|does not fit/);
    }
  });
});

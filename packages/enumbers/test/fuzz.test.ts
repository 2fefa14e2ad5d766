// Any text gives a value that round-trips, or one of our errors.
import { EContext, EDecimal, EFloat, EInteger, ERational, LimitError, NumberSyntaxError, parseLocale } from 'enumbers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { command } from './command.js';

const numRuns = Number(process.env.ENUMBERS_FUZZ_RUNS ?? 2000);

const from = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((list) => list.join(''));
const DIGITS = ['0', '1', '5', '12', '007', '234', '9007199254740993'];
const MARKS = [
  ...'..--+eE_/ ,()xbp−\t\u00a0\u0000٣',
  '0x',
  '0o',
  'ff',
  'Inf',
  'inity',
  'NaN',
  's',
  'e999999999',
  '\ud800',
];
const text = fc.oneof(
  { weight: 4, arbitrary: from(...DIGITS, ...DIGITS, ...DIGITS, ...MARKS) },
  from(...DIGITS, ...'.-e/'),
  fc.string({ unit: 'binary' }),
);

/** The value, or undefined after checking that the error is ours. */
function outcome(input, read) {
  try {
    return read(input);
  } catch (error) {
    if (error instanceof NumberSyntaxError) expect(error.position >= 0 && error.position <= input.length).toBe(true);
    else if (!(error instanceof LimitError))
      expect(`${error.name}: ${error.message}`).toMatch(/^RangeError: .* must be .*\.$/s);
    return undefined;
  }
}

// Exponents just under the size limit are valid, but take seconds to multiply out.
const isSlow = (input) => /[ep][-+−]?0*[1-9][\d_]{4,8}(?![\d_])/i.test(input.replace('e999999999', ''));

test.each([EDecimal, EFloat, ERational, EInteger].map((type) => [type.name, type]))('%s', (_, type) => {
  let read = 0;
  fc.assert(
    fc.property(text, (input) => {
      fc.pre(!isSlow(input));
      const typed = outcome(input, (value) => type.from(value));
      const strict = outcome(input, (value) => type.fromString(value));
      const bytes = outcome(new TextEncoder().encode(input), (value) => type.fromString(value));
      expect(bytes).toEqual(strict);
      expect(type.tryFrom(input)).toEqual(typed);
      if (strict) expect(typed.compareTo(strict)).toBe(0);
      if (!typed) return;
      read++;
      const back = type.from(typed.toJSON());
      expect(type === EFloat ? back.compareTo(typed) === 0 : back.equals(typed)).toBe(true);
      // Where JavaScript reads the same text, it must get the same double.
      if (type !== EFloat && /[1-9]/.test(input) && !Number.isNaN(Number(input)))
        expect(typed.toDouble() + 0).toBe(Number(input) + 0);
    }),
    { numRuns },
  );
  expect(read).toBeGreaterThan(numRuns / 20);
});

test('EFloat under Binary64 reads what JavaScript reads', () => {
  fc.assert(
    fc.property(text, (input) => {
      const x = outcome(input, (value) => EFloat.from(value, EContext.Binary64));
      if (/\d/.test(input) && !Number.isNaN(Number(input))) expect(x.toDouble()).toBe(Number(input));
    }),
    { numRuns },
  );
});

test('parseLocale', () => {
  const local = from(...DIGITS, ...DIGITS, ...".,.,-'’ \u202f٬٫\u200f∞e", '١٢٣', '٤');
  fc.assert(
    fc.property(
      fc.oneof(local, text),
      fc.constantFrom('en-US', 'de-DE', 'de-CH', 'fr-FR', 'en-IN', 'ar-EG'),
      (input, locale) => {
        const x = outcome(input, (value) => parseLocale(value, locale));
        if (x && x.exponent < 1000n && x.exponent > -1000n)
          expect(parseLocale(x.toLocaleString(locale), locale).compareTo(x)).toBe(0);
      },
    ),
    { numRuns },
  );
});

test("the command's expressions", async () => {
  const pieces = [
    '0',
    '1',
    '2',
    '0.5',
    '1e999999999',
    '1.5(2)',
    'pi',
    'x',
    'nan',
    'inf',
    'sqrt(',
    'log(',
    'max(',
    'floor(',
  ];
  const soup = from(...pieces, ...pieces, ...'+-*/%^()(),=# ±.\n;!°<', 'if(');
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('0', '1', '-3', '7', '0.25', 'inf', '1e999999999'),
      fc.tuple(tie('formula'), fc.constantFrom(...'+-*/%'), tie('formula')).map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(tie('formula'), fc.constantFrom('2', '-1', '0', '0.5'))
        .map(([base, exponent]) => `(${base})^${exponent}`),
      fc
        .tuple(fc.constantFrom('sqrt', 'log', 'abs', 'round', 'atan'), tie('formula'))
        .map(([name, argument]) => `${name}(${argument})`),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(soup, formula),
      fc.constantFrom('decimal', 'binary', 'rational', 'integer', 'quantity'),
      async (input, type) => {
        const { status, stdout, stderr } = await command(['--type', type], input);
        if (status !== 0) expect(stderr).toMatch(/\.\n {2}.*\n +\^\n$/);
        else if (type === 'decimal')
          for (const line of stdout.split('\n').slice(0, -1)) expect(EDecimal.fromString(line).toString()).toBe(line);
        else expect(stderr).toBe('');
      },
    ),
    { numRuns },
  );
});

test.each([EDecimal, EFloat, ERational, EInteger].map((type) => [type.name, type]))(
  '%s reads a million digits, and a million leading zeros',
  (_, type) => {
    expect(type.from('9'.repeat(1e6)).toBigInt() + 1n === 10n ** 1_000_000n).toBe(true);
    expect(type.from(` ${'0'.repeat(1e6)}_7`).eq(7)).toBe(true);
    expect(() => type.from(`${'1_'.repeat(5e5)}x`)).toThrow(NumberSyntaxError);
  },
);

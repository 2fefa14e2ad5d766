// Reads what decimal.js reads, and nothing more.
import { NO_CONTEXT, rulesOf } from '@enumbers/context/internal';
import { absolute, scaledValue } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { convert } from '@enumbers/floating/internal';
import { invalidArgument } from './errors.js';
import { contextOf, type Settings } from './settings.js';
import { sparingly } from './vast.js';
import { fromWords } from './words.js';

/** The `toStringTag` by which every copy of decimal.js knows the instances of the others. */
export const TAG = '[object Decimal]';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const PREFIXED = /^(0[box])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i;
const RADIXES: Readonly<Record<string, readonly [bits: number, digits: RegExp]>> = {
  '0b': [1, /^[01]+$/],
  '0o': [3, /^[0-7]+$/],
  '0x': [4, /./],
};
// Past this binary exponent, decimal.js rounds the value to the precision.
const MOST_EXACT_POWER = 53n;
// Any binary exponent from here on overflows or underflows, and a far longer one would be past a limit.
const FAR_POWER = 1e17;

function readPrefixed(settings: Settings, negative: boolean, text: string): EDecimal {
  const [, prefix = '', whole, fraction = '', power = '0'] = PREFIXED.exec(text) ?? [];
  const [bits = 0, digits] = RADIXES[prefix.toLowerCase()] ?? [];
  if (!digits?.test(whole + fraction)) throw invalidArgument(text);
  const exponent = Math.abs(+power) > FAR_POWER ? BigInt(Math.sign(+power) * FAR_POWER) : BigInt(power);
  const value = scaledValue(2, negative, BigInt(prefix + whole + fraction), exponent - BigInt(bits * fraction.length));
  if (absolute(exponent) <= MOST_EXACT_POWER) return convert(EDecimal.format, NO_CONTEXT, value);
  return sparingly(settings, (tried) => convert(EDecimal.format, rulesOf(contextOf(tried)), value));
}

function readRareText(settings: Settings, given: string): EDecimal {
  const text = given.includes('_') ? given.replace(/(\d)_(?=\d)/g, '$1') : given;
  const unsigned = text.replace(/^[+-]/, '');
  if (unsigned === 'NaN' || unsigned === 'Infinity' || DECIMAL.test(text)) return EDecimal.from(text);
  return readPrefixed(settings, text.startsWith('-'), unsigned);
}

function readForeign(value: unknown): EDecimal {
  const { toStringTag, s, e, d } = Object(value) as Record<string, unknown>;
  const x = toStringTag === TAG ? fromWords(s, e, d) : undefined;
  if (x === undefined) throw invalidArgument(value);
  return x;
}

const NINE = 57;

/** The specification's grammar for finite numbers is decimal.js's too, and is quicker read than matched. */
function readText(settings: Settings, text: string): EDecimal {
  // Failing is slow, so text with a prefix or an underscore is not tried.
  if (text.length < 3 || (text.charCodeAt(1) <= NINE && text.charCodeAt(2) <= NINE && !text.includes('_'))) {
    try {
      const x = EDecimal.fromString(text);
      if (x.isFinite()) return x;
    } catch {
      // What follows reads it, or throws decimal.js's error.
    }
  }
  return readRareText(settings, text);
}

/** The value of anything but one of our own instances. */
export function read(settings: Settings, value: unknown): EDecimal {
  if (typeof value === 'string') return readText(settings, value);
  return typeof value === 'number' || typeof value === 'bigint' ? EDecimal.from(value) : readForeign(value);
}

// A constructor's settings, and the contexts that they stand for. Programs may assign a setting directly, so they are
// plain properties, read afresh by every operation.
import { EContext, type ERounding } from '@enumbers/context';
import { checkWhole, decimalError, invalidArgument, MOST_DIGITS } from './errors.js';

export interface Settings {
  precision: number;
  rounding: number;
  toExpNeg: number;
  toExpPos: number;
  maxE: number;
  minE: number;
  modulo: number;
  crypto: boolean;
}

const MOST_EXPONENT = 9e15;

export const DEFAULTS: Readonly<Settings> = {
  precision: 20,
  rounding: 4,
  toExpNeg: -7,
  toExpPos: 21,
  maxE: MOST_EXPONENT,
  minE: -MOST_EXPONENT,
  modulo: 1,
  crypto: false,
};

export const CONSTANTS = {
  ROUND_UP: 0,
  ROUND_DOWN: 1,
  ROUND_CEIL: 2,
  ROUND_FLOOR: 3,
  ROUND_HALF_UP: 4,
  ROUND_HALF_DOWN: 5,
  ROUND_HALF_EVEN: 6,
  ROUND_HALF_CEIL: 7,
  ROUND_HALF_FLOOR: 8,
  EUCLID: 9,
} as const;

const MODES: readonly ERounding[] = [
  'expand',
  'trunc',
  'ceil',
  'floor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'halfCeil',
  'halfFloor',
];

const RANGES: Readonly<Record<Exclude<keyof Settings, 'crypto'>, readonly [least: number, most: number]>> = {
  precision: [1, MOST_DIGITS],
  rounding: [0, CONSTANTS.ROUND_HALF_FLOOR],
  toExpNeg: [-MOST_EXPONENT, 0],
  toExpPos: [0, MOST_EXPONENT],
  maxE: [0, MOST_EXPONENT],
  minE: [-MOST_EXPONENT, 0],
  modulo: [0, CONSTANTS.EUCLID],
};

function checkSetting(name: keyof typeof RANGES, value: unknown): number {
  return checkWhole(value, ...RANGES[name], `${name}: `);
}

function checkCrypto(value: unknown): boolean {
  if (value === false || value === 0) return false;
  if (value !== true && value !== 1) throw invalidArgument(value, 'crypto: ');
  const { crypto } = globalThis as { crypto?: { getRandomValues?: unknown } };
  if (!crypto?.getRandomValues) throw decimalError('crypto unavailable');
  return true;
}

export function configure(settings: Settings, config: unknown): void {
  if (typeof config !== 'object' || config === null) throw decimalError('Object expected');
  const given = config as Record<string, unknown>;
  if (given.defaults === true) Object.assign(settings, DEFAULTS);
  for (const name of Object.keys(RANGES) as (keyof typeof RANGES)[]) {
    if (given[name] !== undefined) settings[name] = checkSetting(name, given[name]);
  }
  if (given.crypto !== undefined) settings.crypto = checkCrypto(given.crypto);
}

/** The mode with this number, or by default the constructor's. */
export function modeOf(settings: Settings, rounding: unknown = settings.rounding ?? DEFAULTS.rounding): ERounding {
  return MODES[checkWhole(rounding, 0, CONSTANTS.ROUND_HALF_FLOOR)] as ERounding;
}

const MOST_CONTEXTS = 1000;
// Past any minE and maxE, so it changes no result. It lets a power overflow without being worked out.
const FAR_EXPONENT = MOST_EXPONENT + 2 * MOST_DIGITS;
const contexts: Map<number, EContext> = /* @__PURE__ */ new Map();
let recent: { precision: number; rounding: number; context: EContext } | undefined;

function findContext(precision: number = DEFAULTS.precision, rounding: number = DEFAULTS.rounding): EContext {
  const key = checkSetting('precision', precision) * MODES.length + checkSetting('rounding', rounding);
  let context = contexts.get(key);
  if (context === undefined) {
    if (contexts.size >= MOST_CONTEXTS) contexts.clear();
    context = EContext.create({ precision, rounding: MODES[rounding], eMin: -FAR_EXPONENT, eMax: FAR_EXPONENT });
    contexts.set(key, context);
  }
  recent = { precision, rounding, context };
  return context;
}

export function contextOf({ precision, rounding }: Settings): EContext {
  if (recent !== undefined && recent.precision === precision && recent.rounding === rounding) return recent.context;
  return findContext(precision, rounding);
}

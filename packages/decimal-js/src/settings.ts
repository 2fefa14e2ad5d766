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

export function settingsOf({
  precision,
  rounding,
  toExpNeg,
  toExpPos,
  maxE,
  minE,
  modulo,
  crypto,
}: Settings): Settings {
  return { precision, rounding, toExpNeg, toExpPos, maxE, minE, modulo, crypto };
}

function checkPrecision(value: unknown): number {
  return checkWhole(value, 1, MOST_DIGITS, 'precision: ');
}

function checkMode(value: unknown, label?: string): number {
  return checkWhole(value, 0, CONSTANTS.ROUND_HALF_FLOOR, label);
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
  const { defaults, precision, rounding, toExpNeg, toExpPos, maxE, minE, modulo, crypto } = config as Record<
    string,
    unknown
  >;
  if (defaults === true) Object.assign(settings, DEFAULTS);
  if (precision !== undefined) settings.precision = checkPrecision(precision);
  if (rounding !== undefined) settings.rounding = checkMode(rounding, 'rounding: ');
  if (toExpNeg !== undefined) settings.toExpNeg = checkWhole(toExpNeg, -MOST_EXPONENT, 0, 'toExpNeg: ');
  if (toExpPos !== undefined) settings.toExpPos = checkWhole(toExpPos, 0, MOST_EXPONENT, 'toExpPos: ');
  if (maxE !== undefined) settings.maxE = checkWhole(maxE, 0, MOST_EXPONENT, 'maxE: ');
  if (minE !== undefined) settings.minE = checkWhole(minE, -MOST_EXPONENT, 0, 'minE: ');
  if (modulo !== undefined) settings.modulo = checkWhole(modulo, 0, CONSTANTS.EUCLID, 'modulo: ');
  if (crypto !== undefined) settings.crypto = checkCrypto(crypto);
}

/** The mode with this number, or by default the constructor's. */
export function modeOf(settings: Settings, rounding: unknown = settings.rounding ?? DEFAULTS.rounding): ERounding {
  return MODES[checkMode(rounding)] as ERounding;
}

const MOST_CONTEXTS = 1000;
// Past any minE and maxE, so it changes no result. It lets a power overflow without being worked out.
const FAR_EXPONENT = MOST_EXPONENT + 2 * MOST_DIGITS;
const contexts: Map<number, EContext> = /* @__PURE__ */ new Map();
let recent: { precision: number; rounding: number; context: EContext } | undefined;

function findContext(precision: number = DEFAULTS.precision, rounding: number = DEFAULTS.rounding): EContext {
  const key = checkPrecision(precision) * MODES.length + checkMode(rounding, 'rounding: ');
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

import type { TypeName } from './operands.js';

function names(...lists: string[]): string[] {
  return lists.flatMap((list) => list.split(' '));
}

const NO_WORK: string = 'Zero One Ten valueOf';
const SPECIAL_CONSTANTS: string = 'NaN SignalingNaN NegativeZero PositiveInfinity NegativeInfinity';
const SPECIAL_VALUES: string = 'createNaN isQuietNaN isSignalingNaN isInfinity isPositiveInfinity isNegativeInfinity';
const IEEE_ORDERS: string = 'compareToTotal compareToTotalMagnitude maxMagnitude minMagnitude copySign';
const FROM_BINARY: string = 'fromDouble fromDoubleBits fromSingle fromSingleBits fromHalfBits';
const TO_BINARY: string = 'toDoubleBits toSingle toSingleBits toHalfBits';
const FROM_FIXED_WIDTH: string = 'fromBoolean fromByte fromInt16 fromInt32 fromInt64';
const TO_FIXED_WIDTH: string[] = ['Byte', 'Int16', 'Int32', 'Int64'].map(
  (width) => `to${width}Checked to${width}IfExact to${width}Unchecked`,
);
const EVERY_TYPE: string[] = [NO_WORK, TO_BINARY, ...TO_FIXED_WIDTH, 'tryFrom hashCode'];

/** The public members that have no row, because they do no work or because no peer has their like. */
export const PEERLESS: Readonly<Record<TypeName, readonly string[]>> = {
  decimal: names(
    ...EVERY_TYPE,
    SPECIAL_CONSTANTS,
    SPECIAL_VALUES,
    IEEE_ORDERS,
    FROM_BINARY,
    'fromExactIfPossible multiplyAndAdd remainderNear nextMinus nextPlus nextToward unsignedMantissa',
  ),
  rational: names(
    ...EVERY_TYPE,
    SPECIAL_CONSTANTS,
    SPECIAL_VALUES,
    IEEE_ORDERS,
    FROM_BINARY,
    FROM_FIXED_WIDTH,
    'isFinite isNaN fromInt64AsUnsigned fromEDecimal fromEFloat fromEInteger compareToBinary compareToDecimal',
    'increment decrement limitDenominator toJSON toLocaleString',
    'toBigIntIfExact toEIntegerIfExact toSizedEInteger toSizedEIntegerIfExact',
  ),
  integer: names(
    ...EVERY_TYPE,
    FROM_FIXED_WIDTH,
    'fromDouble fromBytes toBytes fromSubstring fromRadixSubstring toBigInt toBigIntIfExact toLocaleString',
    'canFitInInt32 canFitInInt64 bitCount lowBit digitCount isPowerOfTwo sqrtRem rootRem',
    'getDigitCountAsEInteger getLowBitAsEInteger',
  ),
};

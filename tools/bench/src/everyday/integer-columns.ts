import { GMP_OBJECTS } from '../libraries.js';
import { initGmp } from '../workloads/gmp.js';
import { type ColumnLoader, columnOf } from './column.js';
import { EXACTNUMBER_CALLS, OUR_CALLS } from './common-calls.js';

const enumbers: ColumnLoader = async () => {
  const { EInteger } = await import('@enumbers/integer');
  return columnOf({
    read: (text) => EInteger.from(text),
    makers: {
      from: (text: string) => EInteger.from(text),
      fromString: (text: string) => EInteger.fromString(text),
      fromNumber: (value: number) => EInteger.from(value),
      fromBigInt: (value: bigint) => EInteger.from(value),
      fromRadixString: (text: string) => EInteger.fromRadixString(text, 16),
      fromUnsignedBytes: (bytes: Uint8Array) => EInteger.fromUnsignedBytes(bytes, false),
    },
    calls: {
      ...OUR_CALLS,
      divide: (x, y) => x.divide(y),
      divRem: (x, y) => x.divRem(y),
      gcd: (x, y) => x.gcd(y),
      lcm: (x, y) => x.lcm(y),
      powBigIntVar: (x, y) => x.powBigIntVar(y),
      modPow: (x, y, z) => x.modPow(y, z),
      modInverse: (x, y) => x.modInverse(y),
      sqrt: (x) => x.sqrt(),
      root: (x) => x.root(3),
      factorial: (x) => x.factorial(),
      max: (x, y) => EInteger.max(x, y),
      min: (x, y) => EInteger.min(x, y),
      and: (x, y) => x.and(y),
      or: (x, y) => x.or(y),
      xor: (x, y) => x.xor(y),
      not: (x) => x.not(),
      shiftLeft: (x) => x.shiftLeft(8),
      shiftRight: (x) => x.shiftRight(8),
      getSignedBit: (x) => x.getSignedBit(5),
      getUnsignedBit: (x) => x.getUnsignedBit(5),
      signedBitLength: (x) => x.signedBitLength(),
      unsignedBitLength: (x) => x.unsignedBitLength(),
      getSignedBitLengthAsEInteger: (x) => x.getSignedBitLengthAsEInteger(),
      getUnsignedBitLengthAsEInteger: (x) => x.getUnsignedBitLengthAsEInteger(),
      signum: (x) => x.signum(),
      isEven: (x) => x.isEven(),
      toJSON: (x) => x.toJSON(),
      toRadixString: (x) => x.toRadixString(8),
      toUnsignedBytes: (x) => x.toUnsignedBytes(false),
    },
  });
};

const bigInteger: ColumnLoader = async () => {
  const { default: bigInt } = await import('big-integer');
  return columnOf({
    read: (text) => bigInt(text),
    makers: {
      from: (text: string) => bigInt(text),
      fromString: (text: string) => bigInt(text),
      fromNumber: (value: number) => bigInt(value),
      fromBigInt: (value: bigint) => bigInt(value),
      fromRadixString: (text: string) => bigInt(text, 16),
    },
    calls: {
      add: (x, y) => x.add(y),
      subtract: (x, y) => x.subtract(y),
      multiply: (x, y) => x.multiply(y),
      divide: (x, y) => x.divide(y),
      remainder: (x, y) => x.remainder(y),
      divRem: (x, y) => {
        const { quotient, remainder } = x.divmod(y);
        return [quotient, remainder];
      },
      gcd: (x, y) => bigInt.gcd(x, y),
      lcm: (x, y) => bigInt.lcm(x, y),
      pow: (x) => x.pow(3),
      powBigIntVar: (x, y) => x.pow(y),
      modPow: (x, y, z) => x.modPow(y, z),
      modInverse: (x, y) => x.modInv(y),
      abs: (x) => x.abs(),
      negate: (x) => x.negate(),
      max: (x, y) => bigInt.max(x, y),
      min: (x, y) => bigInt.min(x, y),
      compareTo: (x, y) => x.compareTo(y),
      eq: (x, y) => x.eq(y),
      equals: (x, y) => x.equals(y),
      lt: (x, y) => x.lt(y),
      lte: (x, y) => x.leq(y),
      gt: (x, y) => x.gt(y),
      gte: (x, y) => x.geq(y),
      and: (x, y) => x.and(y),
      or: (x, y) => x.or(y),
      xor: (x, y) => x.xor(y),
      not: (x) => x.not(),
      shiftLeft: (x) => x.shiftLeft(8),
      shiftRight: (x) => x.shiftRight(8),
      signedBitLength: (x) => x.bitLength(),
      unsignedBitLength: (x) => x.bitLength(),
      getSignedBitLengthAsEInteger: (x) => x.bitLength(),
      getUnsignedBitLengthAsEInteger: (x) => x.bitLength(),
      isZero: (x) => x.isZero(),
      isNegative: (x) => x.isNegative(),
      isEven: (x) => x.isEven(),
      toDouble: (x) => x.toJSNumber(),
      toString: (x) => x.toString(),
      toJSON: (x) => x.toJSON(),
      toRadixString: (x) => x.toString(8),
    },
  });
};

const exactnumber: ColumnLoader = async () => {
  const { ExactNumber, ModType } = (await import('exactnumber')).default;
  const { EUCLIDEAN } = ModType;
  return columnOf({
    read: (text) => ExactNumber(text),
    makers: {
      from: (text: string) => ExactNumber(text),
      fromString: (text: string) => ExactNumber(text),
      fromNumber: (value: number) => ExactNumber(value),
      fromBigInt: (value: bigint) => ExactNumber(value),
      fromRadixString: (text: string) => ExactNumber.fromBase(text, 16),
    },
    calls: {
      ...EXACTNUMBER_CALLS,
      divide: (x, y) => x.divToInt(y),
      mod: (x, y) => x.mod(y, EUCLIDEAN),
      gcd: (x, y) => ExactNumber.gcd(x, y),
      lcm: (x, y) => ExactNumber.lcm(x, y),
      powBigIntVar: (x, y) => x.pow(y),
      modPow: (x, y, z) => x.powm(y, z),
      max: (x, y) => ExactNumber.max(x, y),
      min: (x, y) => ExactNumber.min(x, y),
      and: (x, y) => x.bitwiseAnd(y),
      or: (x, y) => x.bitwiseOr(y),
      xor: (x, y) => x.bitwiseXor(y),
      shiftLeft: (x) => x.shiftLeft(8),
      shiftRight: (x) => x.shiftRight(8),
      signum: (x) => x.sign(),
      toString: (x) => x.toString(),
      toRadixString: (x) => x.toString(8),
    },
  });
};

const gmpObjects: ColumnLoader = async () => {
  const { TRUNCATE } = (await import('gmp-wasm')).default.DivMode;
  const { Integer, destroy } = (await initGmp()).getContext();
  return columnOf({
    read: (text) => Integer(text),
    release: destroy,
    makers: {
      from: (text: string) => Integer(text),
      fromString: (text: string) => Integer(text),
      fromNumber: (value: number) => Integer(value),
      fromRadixString: (text: string) => Integer(text, 16),
      fromUnsignedBytes: (bytes: Uint8Array) => Integer(bytes),
    },
    calls: {
      add: (x, y) => x.add(y),
      subtract: (x, y) => x.sub(y),
      multiply: (x, y) => x.mul(y),
      divide: (x, y) => x.div(y, TRUNCATE),
      gcd: (x, y) => x.gcd(y),
      lcm: (x, y) => x.lcm(y),
      pow: (x) => x.pow(3),
      modPow: (x, y, z) => x.pow(y, z),
      sqrt: (x) => x.sqrt(),
      root: (x) => x.nthRoot(3),
      factorial: (x) => x.factorial(),
      abs: (x) => x.abs(),
      negate: (x) => x.neg(),
      eq: (x, y) => x.isEqual(y),
      lt: (x, y) => x.lessThan(y),
      lte: (x, y) => x.lessOrEqual(y),
      gt: (x, y) => x.greaterThan(y),
      gte: (x, y) => x.greaterOrEqual(y),
      and: (x, y) => x.and(y),
      or: (x, y) => x.or(y),
      xor: (x, y) => x.xor(y),
      not: (x) => x.complement1(),
      shiftLeft: (x) => x.shiftLeft(8),
      shiftRight: (x) => x.shiftRight(8),
      getSignedBit: (x) => x.getBit(5) === 1,
      getUnsignedBit: (x) => x.getBit(5) === 1,
      signedBitLength: (x) => x.msbPosition() + 1,
      unsignedBitLength: (x) => x.msbPosition() + 1,
      sign: (x) => x.sign(),
      signum: (x) => x.sign(),
      toString: (x) => x.toString(),
      toRadixString: (x) => x.toString(8),
      toUnsignedBytes: (x) => x.toBuffer(),
    },
  });
};

export const columns: Readonly<Record<string, ColumnLoader>> = {
  enumbers,
  'big-integer': bigInteger,
  exactnumber,
  [GMP_OBJECTS]: gmpObjects,
};

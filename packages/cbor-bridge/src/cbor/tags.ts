// Decimals, binary floats and rationals as tagged arrays of integers. These forms are stored by users: reading may be
// widened, but nothing written here may ever be read differently.
import { type ExactSource, type ExactValue, exactValue, type ValueKind } from '@enumbers/core';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { EInteger } from '@enumbers/integer';
import { ERational } from '@enumbers/rational';
import { isPlainInteger } from './bignum.js';

type Family = 'decimal' | 'binary' | 'rational';

/** The basic tags, those whose exponent may be a bignum, and the extended ones, which add a sign and special values. */
const TAGS = {
  decimal: { basic: 4, wide: 264, extended: 268 },
  binary: { basic: 5, wide: 265, extended: 269 },
  rational: { basic: 30, wide: 30, extended: 270 },
} as const;

/** The third item of an extended tag is twice the index here, plus 1 if the value is negative. */
const KINDS: readonly ValueKind[] = ['finite', 'infinity', 'nan', 'snan'];

const FAMILIES: readonly Family[] = ['decimal', 'binary', 'rational'];

export const ARRAY_TAGS: readonly number[] = [4, 5, 30, 264, 265, 268, 269, 270];

export interface Tagged {
  readonly tag: number;
  readonly items: readonly bigint[];
}

/** The exact value in the terms of its own family, which a type from outside enumbers need not have used. */
function regularValueOf(source: ExactSource): ExactValue {
  const value = source[exactValue]();
  const { type, radix, denominator, exponent } = value;
  if (type === 'rational') return exponent === 0n ? value : ERational.from(source)[exactValue]();
  if (type === 'integer') return exponent === 0n && denominator === 1n ? value : EInteger.from(source)[exactValue]();
  if (denominator === 1n && radix === (type === 'binary' ? 2 : 10)) return value;
  return (type === 'binary' ? EFloat : EDecimal).from(source)[exactValue]();
}

/** An integer as itself, and any other number under the most widely read tag that holds it. */
export function toTagged(
  source: ExactSource,
  isPlain: (exponent: bigint) => boolean = isPlainInteger,
): Tagged | bigint {
  const { type, kind, negative, numerator, denominator, exponent } = regularValueOf(source);
  const signed = negative ? -numerator : numerator;
  if (type === 'integer') return signed;
  const { basic, wide, extended } = TAGS[type];
  const pair = (main: bigint): bigint[] => (type === 'rational' ? [main, denominator] : [exponent, main]);
  if (kind === 'finite' && (numerator !== 0n || !negative)) {
    return { tag: isPlain(exponent) ? basic : wide, items: pair(signed) };
  }
  return { tag: extended, items: [...pair(numerator), BigInt(2 * KINDS.indexOf(kind) + Number(negative))] };
}

function familyOf(tag: number): Family {
  return FAMILIES.find((family) => Object.values<number>(TAGS[family]).includes(tag)) as Family;
}

export function itemCount(tag: number): number {
  return tag === TAGS[familyOf(tag)].extended ? 3 : 2;
}

/** Whether an item must be of major type 0 or 1: the exponent of tags 4 and 5, and the third item of the others. */
export function mustBePlain(tag: number, index: number): boolean {
  return index === 2 || (index === 0 && (tag === TAGS.decimal.basic || tag === TAGS.binary.basic));
}

function build(family: Family, kind: ValueKind, main: bigint, other: bigint): EDecimal | EFloat | ERational {
  const type = family === 'rational' ? ERational : family === 'binary' ? EFloat : EDecimal;
  if (kind === 'finite') return type.create(main, other);
  return kind === 'infinity' ? type.PositiveInfinity : type.createNaN(main, kind === 'snan', false);
}

/** The number for one of the array tags with the right count of items, or else what is wrong with the items. */
export function fromTagged({ tag, items }: Tagged): EDecimal | EFloat | ERational | string {
  const family = familyOf(tag);
  const [first = 0n, second = 0n, form] = items;
  const isRational = family === 'rational';
  const [main, other] = isRational ? [first, second] : [second, first];
  const mainName = isRational ? 'numerator' : 'mantissa';
  if (isRational && other <= 0n) return `the denominator of tag ${tag} must be above 0`;
  if (form === undefined) return build(family, 'finite', main, other);
  const kind = KINDS[Number(form >> 1n)];
  if (kind === undefined) return `the third item of tag ${tag} must be from 0 to 7`;
  if (main < 0n) return `the ${mainName} of tag ${tag} must not be negative`;
  if (kind === 'infinity' && main !== 0n) return `an infinity in tag ${tag} must have the ${mainName} 0`;
  if (kind !== 'finite' && other !== (isRational ? 1n : 0n)) {
    return `an infinity or NaN in tag ${tag} must have the ${isRational ? 'denominator 1' : 'exponent 0'}`;
  }
  const magnitude = build(family, kind, main, other);
  return form & 1n ? magnitude.negate() : magnitude;
}

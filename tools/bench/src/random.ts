/** A seeded source of operands (xorshift), so that every run does the same work. */
export class Random {
  private state: number = 0x2545f491;

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return least + Math.floor(((this.state >>> 0) / 2 ** 32) * (most - least + 1));
  }

  /** Exactly `count` digits, the first not zero. */
  digits(count: number, radix: number = 10): string {
    let text = '';
    for (let i = 0; i < count; i++) text += this.between(i === 0 ? 1 : 0, radix - 1).toString(radix);
    return text;
  }

  /** An integer of exactly `count` bits. */
  bits(count: number): bigint {
    const nibbles = Math.ceil(count / 4);
    return BigInt.asUintN(count, BigInt('0x' + this.digits(nibbles, 16))) | (1n << BigInt(count - 1));
  }

  decimal(wholeDigits: number, places: number): string {
    return withPoint(this.digits(wholeDigits + places), wholeDigits);
  }

  /** From 1.00 to 99999.99. */
  price(): string {
    return this.decimal(this.between(1, 5), 2);
  }

  /** A minus sign one time in four. */
  sign(): string {
    return this.between(0, 3) === 0 ? '-' : '';
  }
}

export function withPoint(digits: string, wholeDigits: number): string {
  return `${digits.slice(0, wholeDigits)}.${digits.slice(wholeDigits)}`;
}

export function lowestTerms(numerator: bigint, denominator: bigint): string {
  let [common, rest] = [numerator, denominator];
  while (rest !== 0n) [common, rest] = [rest, common % rest];
  return `${numerator / common}/${denominator / common}`;
}

/** In lowest terms, as fraction.js would make it, so that all libraries start from the same terms. */
export function smallFraction(random: Random): string {
  const terms = lowestTerms(BigInt(random.between(1, 999)), BigInt(random.between(1, 999)));
  return random.sign() + terms;
}

/** Operands for a row: `count` lines, turned into a column for each argument. */
export function lines(
  count: number,
  line: (random: Random) => string[],
): (random: Random, most?: number) => string[][] {
  return (random, most = count) => {
    const all = Array.from({ length: Math.min(count, most) }, () => line(random));
    return (all[0] ?? []).map((_, argument) => all.map((texts) => texts[argument] as string));
  };
}

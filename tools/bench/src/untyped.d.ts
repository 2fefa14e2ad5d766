// These packages ship no types.
declare module 'bigint-gcd' {
  export default function gcd(a: bigint, b: bigint): bigint;
}

declare module 'double.js/dist/double.esm.js' {
  export class Double {
    constructor(parts: { hi: number; lo: number });
    readonly hi: number;
    readonly lo: number;
    add(other: Double): Double;
    mul(other: Double): Double;
    div(other: Double): Double;
    sqrt(): Double;
  }
}

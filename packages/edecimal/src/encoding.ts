/**
 * Decimals in fixed-size binary forms: IEEE 754's decimal32, decimal64 and decimal128, and .NET's `decimal`.
 * @packageDocumentation
 */
export { decodeBID, encodeBID } from './encoding/bid.js';
export { type DotNetDecimal, decodeDotNetDecimal, encodeDotNetDecimal } from './encoding/dotnet.js';
export { decodeDPD, encodeDPD } from './encoding/dpd.js';
export type { DecimalWidth } from './encoding/interchange.js';

/**
 * JSON and CBOR numbers that keep every digit.
 * @packageDocumentation
 */
export { LimitError, NumberSyntaxError, PrecisionRequiredError } from '@enumbers/core';
export { type CBORNumber, type DecodeCBOROptions, decodeCBORNumber } from './cbor/decode.js';
export { type EncodeCBOROptions, encodeCBORNumber } from './cbor/encode.js';
export type { JSONNumber, JSONNumberOfMode, NumberMode } from './json/modes.js';
export type { JSONNumberOptions, ParseJSONOptions, Replacer, Reviver, StringifyJSONOptions } from './json/options.js';
export { parseJSON } from './json/parse.js';
export { parseJSONNumber } from './json/parse-number.js';
export { plainDecimals } from './json/plain-decimals.js';
export { stringifyJSON } from './json/stringify.js';
export { JSONSyntaxError } from './json/syntax-error.js';

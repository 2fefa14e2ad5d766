/**
 * Splits amounts, and checks those that come from forms and APIs.
 * @packageDocumentation
 */
export { allocate } from './money/allocate.js';
export { type DecimalResult, type DecimalSchema, type DecimalSchemaOptions, decimalSchema } from './money/schema.js';

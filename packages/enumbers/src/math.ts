/**
 * Correctly rounded elementary functions and constants.
 * @packageDocumentation
 */
export * from '@enumbers/math';

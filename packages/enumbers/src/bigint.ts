/**
 * The integer algorithms as plain functions on native bigint.
 * @packageDocumentation
 */
export * from '@enumbers/integer/bigint';

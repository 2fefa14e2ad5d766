/**
 * Decimals in fixed-size binary forms.
 * @packageDocumentation
 */
export * from '@enumbers/edecimal/encoding';

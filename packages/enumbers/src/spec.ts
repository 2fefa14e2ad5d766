/**
 * The operations of the General Decimal Arithmetic specification that are not methods of EDecimal.
 * @packageDocumentation
 */
export * from '@enumbers/edecimal/spec';

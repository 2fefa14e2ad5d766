/**
 * Plugs the number types into the cbor-x package, which you install yourself.
 * @packageDocumentation
 */
export * from '@enumbers/cbor-bridge/cbor-x';

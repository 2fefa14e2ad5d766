/**
 * Plugs the number types into the cbor2 package, which you install yourself.
 * @packageDocumentation
 */
export * from '@enumbers/cbor-bridge/cbor2';

// The CBOR working group's test vectors. Each file is there as CBOR and in diagnostic notation. This reads the
// notation, so that the expected values do not pass through a CBOR decoder.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suiteFiles } from './folder.js';

/** A case of the CBOR working group's test vectors. */
export interface CBORCase {
  /** One encoded data item. */
  readonly encoded: Uint8Array;
  /**
   * An integer as a bigint and a float as a number. A NaN with a sign or payload is the hexadecimal bits of its
   * shortest form, such as `7d1f`. Undefined if the item is not a number.
   */
  readonly value: bigint | number | string | undefined;
  /** Whether `encoded` is the preferred form, which encoding the value must give. */
  readonly roundTrip: boolean;
}

// Each case starts with an indented brace on a line of its own.
const CASE_START = /^ +\{$/m;

function numberOf(notation: string): CBORCase['value'] {
  if (/^-?\d+$/.test(notation)) return BigInt(notation);
  if (/^(-?(\d+(\.\d+)?(e[+-]?\d+)?|Infinity)|NaN)$/.test(notation)) return Number(notation);
  return /^float'([\da-f]+)'$/.exec(notation)?.[1];
}

function caseOf(text: string): CBORCase {
  const encoded = /"encoded": h'([\da-f\s]*)'/i.exec(text)?.[1];
  const decoded = /"decoded": (.*?),?\s*(#.*)?$/m.exec(text)?.[1];
  if (encoded === undefined || decoded === undefined) {
    throw new SyntaxError(`A CBOR case needs an encoded and a decoded field: ${text}`);
  }
  return {
    encoded: new Uint8Array(Buffer.from(encoded.replace(/\s/g, ''), 'hex')),
    value: numberOf(decoded),
    roundTrip: !text.includes('"roundtrip": false'),
  };
}

/** The cases in `cbor/rfc8949-appendixA/` and `cbor/spike/` under `root`. */
export function readCBORSuite(root: string): CBORCase[] {
  return ['rfc8949-appendixA', 'spike']
    .flatMap((folder) => suiteFiles(root, join('cbor', folder), '.edn'))
    .flatMap((path) => readFileSync(path, 'utf8').split(CASE_START).slice(1))
    .map(caseOf);
}
